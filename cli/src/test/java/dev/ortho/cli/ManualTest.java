package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Follows the README and each page of docs in a copy of the checkout. {@code -Dpages=REGEX} keeps some of them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ManualTest {
    private static final Path EXAMPLES = ManualPage.CHECKOUT.resolve("examples");

    @TempDir
    static Path scratch;

    private Path folder;
    private Terminal terminal;

    @BeforeAll
    void openATerminal() throws IOException {
        folder = Files.createDirectory(scratch.resolve("checkout"));
        terminal = new Terminal(folder, scratch);
    }

    @AfterAll
    void closeIt() {
        terminal.close();
    }

    @TestFactory
    Stream<DynamicTest> eachExampleDoesWhatItsPageShows() throws IOException {
        return ManualPage.all().stream()
                .filter(page -> page.name().matches(System.getProperty("pages", ".*") + "\\.md"))
                .flatMap(this::steps);
    }

    private Stream<DynamicTest> steps(ManualPage page) {
        ManualReader reader = new ManualReader(terminal, folder, scratch);
        List<DynamicTest> steps = new ArrayList<>();
        steps.add(dynamicTest(page + " starts afresh", () -> {
            startAfresh(page);
            assertEquals(
                    2 * page.blocks().size(),
                    ManualPage.groups("(?m)^ *(```|~~~)", page.text()).size(),
                    page + " has a fence of an unknown form");
        }));
        for (ManualPage.Block block : page.blocks()) {
            String place = page + ":" + block.line();
            steps.add(dynamicTest(place, () -> {
                try {
                    reader.follow(block);
                } catch (AssertionError e) {
                    throw new AssertionError(place + ": " + e.getMessage(), e);
                }
            }));
        }
        steps.add(dynamicTest(page + " uses its files", reader::finish));
        return steps.stream();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```\northo --version\n```",
                "```ortho\nint broken(\n```",
                "```ortho\nprocess P { void thread() { print(1); } }\nbehavior Main { P p; }\n```\n\nIt prints `2`.",
                "```ortho\n// never/used.ortho\n```",
                "```sh\northo run nothing\n```",
                "```console\n$ ortho --version\northo 0.0\n```",
                "```console\n$ ortho run nothing\n...\n```",
                "```usage\northo check --until TIME\n```"
            })
    void aWrongExampleFails(String text) {
        ManualReader reader = new ManualReader(terminal, folder, scratch);
        ManualPage.Block block =
                new ManualPage(Path.of("wrong.md"), text).blocks().get(0);

        assertThrows(AssertionError.class, () -> {
            reader.follow(block);
            reader.finish();
        });
    }

    @Test
    void eachLinkLeadsSomewhereAndTheReadmeLinksToEachPage() throws IOException {
        List<ManualPage> pages = ManualPage.all();
        List<String> broken = new ArrayList<>();
        for (ManualPage page : pages) {
            page.links().stream()
                    .filter(link -> !link.contains("://") && !leadsSomewhere(page, link, pages))
                    .forEach(link -> broken.add(page + ": " + link));
        }

        assertEquals(List.of(), broken);
        for (ManualPage page : pages.subList(1, pages.size())) {
            assertTrue(pages.get(0).links().contains("docs/" + page), page + " is not in the README's index");
        }
    }

    @Test
    void eachOptionOfEachCommandIsDescribed() throws IOException {
        Set<String> described = new HashSet<>();
        ManualPage.all().forEach(page -> described.addAll(ManualPage.groups("(--[a-z-]+)", page.text())));
        List<String> options = options(Syntax.ortho()).toList();

        assertFalse(options.isEmpty());
        assertEquals(
                List.of(),
                options.stream().filter(name -> !described.contains(name)).toList());
    }

    private static Stream<String> options(CommandSpec command) {
        return Stream.concat(
                command.options().stream().filter(option -> !option.hidden()).map(OptionSpec::longestName),
                command.subcommands().values().stream().flatMap(each -> options(each.getCommandSpec())));
    }

    private static boolean leadsSomewhere(ManualPage from, String link, List<ManualPage> pages) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty()
                ? from.file()
                : from.file().resolveSibling(parts[0]).normalize();
        return parts.length == 1
                ? Files.exists(target)
                : pages.stream()
                        .anyMatch(page ->
                                page.file().equals(target) && page.anchors().contains(parts[1]));
    }

    /** Only the examples are there, and the files that a reader is meant to bring along. */
    private void startAfresh(ManualPage page) throws IOException {
        try (Stream<Path> old = Files.walk(folder)) {
            for (Path file : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        if (page.text().contains("examples/")) {
            copy(EXAMPLES, folder.resolve("examples"));
            Files.copy(EXAMPLES.resolve("pip/sample.ts"), folder.resolve("capture.ts"));
            Files.copy(EXAMPLES.resolve("h264/sample.264"), folder.resolve("clip.264"));
            ImageIO.write(
                    new BufferedImage(64, 48, BufferedImage.TYPE_INT_RGB),
                    "bmp",
                    folder.resolve("photo.bmp").toFile());
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.copy(from, to);
        if (Files.isDirectory(from)) {
            try (Stream<Path> entries = Files.list(from)) {
                for (Path entry : entries.toList()) {
                    if (!entry.equals(EXAMPLES.resolve("target")) && !entry.equals(EXAMPLES.resolve("src"))) {
                        copy(entry, to.resolve(entry.getFileName()));
                    }
                }
            }
        }
    }
}
