package dev.ortho.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, in Markdown. */
record ManualPage(Path file, String text) {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^(?:<!-- ([a-z ]+): ([^\\n]+) -->\\n)? *```(\\w*)\\n(.*?)^ *```$");
    private static final Pattern PRINTS = Pattern.compile("\\bprints\\s((?:`[^`]+`(?:,?\\sand\\s|,\\s)?)+)");

    /**
     * A block of code.
     *
     * @param mark from a comment {@code <!-- mark: argument -->} on the line before; else empty
     * @param prints what the next paragraph says, in the form "prints `one` and `two`"
     */
    record Block(int line, String mark, String argument, String language, String code, List<String> prints) {}

    static List<ManualPage> all() throws IOException {
        List<ManualPage> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
            for (Path file : Stream.concat(Stream.of(CHECKOUT.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (file.toString().endsWith(".md")) {
                    pages.add(new ManualPage(file, Files.readString(file).replace("\r\n", "\n")));
                }
            }
        }
        return pages;
    }

    String name() {
        return file.getFileName().toString();
    }

    List<Block> blocks() {
        return BLOCK.matcher(text)
                .results()
                .map(block -> new Block(
                        (int) text.substring(0, block.start(4)).lines().count(),
                        Objects.toString(block.group(1), ""),
                        Objects.toString(block.group(2), ""),
                        block.group(3),
                        block.group(4),
                        prints(text.substring(block.end()).strip().split("\n\n", 2)[0])))
                .toList();
    }

    List<String> links() {
        return groups("]\\(([^)\\s]+)\\)", prose().replaceAll("`[^`\n]*`", ""));
    }

    /** What a link may have after its {@code #}. */
    List<String> anchors() {
        return groups("(?m)^#+ (.*)", prose()).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    static List<String> groups(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }

    private static List<String> prints(String paragraph) {
        Matcher claim = PRINTS.matcher(paragraph);
        return claim.find() ? groups("`([^`]+)`", claim.group(1).replace('\n', ' ')) : List.of();
    }

    @Override
    public String toString() {
        return name();
    }
}
