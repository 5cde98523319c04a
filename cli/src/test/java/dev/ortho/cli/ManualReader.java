package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import picocli.CommandLine.Model.CommandSpec;

/** Does what the blocks of one page say, in their order. docs/architecture.md lists the kinds of block. */
final class ManualReader {
    private static final Pattern FILE_NAME = Pattern.compile("// (\\S+\\.ortho)\n");
    private static final Pattern MAIN = Pattern.compile("(?m)^(behavior|architecture|mapping) Main\\b");
    private static final Pattern STATUS = Pattern.compile("\\s# .*exit status (\\d+)");

    /** What differs from host to host in the line that closes a run or a sweep. */
    private static final Pattern WALL_TIME = Pattern.compile("(?m)^(simulated .*) in [\\d.]+ s.*");

    private static final String JAVA = """
            import dev.ortho.quantities.results.*;
            import dev.ortho.simulator.*;
            import java.nio.file.Path;
            import java.util.List;

            public class Example { public static void main() throws Exception { %s } }
            """;

    private final Terminal terminal;
    private final Path folder;
    private final Path scratch;
    private final Set<String> unusedFiles = new TreeSet<>();

    ManualReader(Terminal terminal, Path folder, Path scratch) {
        this.terminal = terminal;
        this.folder = folder;
        this.scratch = scratch;
    }

    void follow(ManualPage.Block block) throws Exception {
        switch (block.mark().isEmpty() ? block.language() : block.mark()) {
            case "ortho" -> model(block);
            case "sh" -> commands(block);
            case "console" -> session(block);
            case "java" -> java(block);
            case "usage" -> usage(block.code());
            case "save as" -> save(block.argument(), block.code());
            case "from" -> excerpt(block);
            case "not run" -> {}
            default ->
                fail("this block is not run: make it ortho, sh, console, java or usage, or put"
                        + " '<!-- not run: REASON -->' on the line before it");
        }
    }

    /** A file that no command names would go unchecked. */
    void finish() {
        assertEquals(Set.of(), unusedFiles, "files that are saved and never used");
    }

    private void model(ManualPage.Block block) throws Exception {
        Matcher name = FILE_NAME.matcher(block.code());
        if (name.lookingAt()) {
            save(name.group(1), block.code());
            return;
        }
        Path file = Files.writeString(scratch.resolve("listing.ortho"), block.code());
        Invocation done =
                terminal.type("ortho " + (MAIN.matcher(block.code()).find() ? "run" : "check") + " '" + file + "'");
        assertFalse(done.err().contains("warning"), done.err());
        assertSucceeds(block, done);
    }

    private void commands(ManualPage.Block block) throws Exception {
        List<String> lines = joined(block.code()).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher status = STATUS.matcher(lines.get(i));
            Invocation done = type(lines.get(i));
            assertEquals(
                    status.find() ? Integer.parseInt(status.group(1)) : 0,
                    done.status(),
                    lines.get(i) + "\n" + done.err());
            if (i == lines.size() - 1) {
                assertPrints(block, done);
            }
        }
    }

    /** A command that fails is followed by {@code echo $?}. */
    private void session(ManualPage.Block block) throws Exception {
        List<String> steps = List.of(joined(block.code()).split("(?m)^\\$ (?!echo \\$\\?)", -1));
        assertEquals("", steps.get(0), "a session begins with '$ '");
        for (String step : steps.subList(1, steps.size())) {
            String[] parts = step.split("(?m)^\\$ echo \\$\\?\n", 2);
            String command = parts[0].substring(0, parts[0].indexOf('\n'));
            String shown = parts[0].substring(command.length() + 1);
            Invocation done = type(command);
            String output = done.out() + done.err();
            assertLinesMatch(pattern(timeless(shown)), timeless(output).lines().toList(), command + "\n" + output);
            assertEquals(parts.length == 1 ? 0 : Integer.parseInt(parts[1].strip()), done.status(), command);
        }
    }

    private void java(ManualPage.Block block) throws Exception {
        Path classes = Files.createTempDirectory(scratch, "java");
        Path source = Files.writeString(classes.resolve("Example.java"), JAVA.formatted(block.code()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
        assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));
        assertSucceeds(block, terminal.runExample(classes));
    }

    private static void usage(String code) {
        for (String line : code.replaceAll("\n +", " ").lines().toList()) {
            CommandSpec command = Syntax.ortho();
            for (String name : ManualPage.groups("\\G ([a-z]\\w*)", line.substring("ortho".length()))) {
                assertNotNull(command.subcommands().get(name), line);
                command = command.subcommands().get(name).getCommandSpec();
            }
            for (String option : ManualPage.groups("(--[a-z-]+)", line)) {
                assertNotNull(command.findOption(option), option + " in " + line);
            }
        }
    }

    private void excerpt(ManualPage.Block block) throws IOException {
        assertLinesMatch(
                pattern("...\n" + block.code() + "...\n"),
                ("\n" + Files.readString(folder.resolve(block.argument())) + "\n")
                        .lines()
                        .toList());
    }

    private void save(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
        unusedFiles.add(name);
    }

    private Invocation type(String line) throws Exception {
        String command = line.replaceFirst("\\s+# .*", "");
        for (String word : command.split(" +", -1)) {
            unusedFiles.removeIf(name -> name.equals(word) || name.startsWith(word + "/"));
        }
        return terminal.type(command);
    }

    private static void assertSucceeds(ManualPage.Block block, Invocation done) {
        assertEquals(0, done.status(), done.err());
        assertPrints(block, done);
    }

    private static void assertPrints(ManualPage.Block block, Invocation done) {
        assertTrue(
                block.prints().isEmpty()
                        || block.prints().equals(done.out().lines().toList()),
                "the text says " + block.prints() + ", but it prints\n" + done.out());
    }

    /** A line of three dots stands for any lines, and every other for itself. */
    private static List<String> pattern(String shown) {
        return shown.lines()
                .map(line -> line.strip().equals("...") ? ">> any >>" : Pattern.quote(line))
                .toList();
    }

    private static String timeless(String output) {
        return WALL_TIME.matcher(output).replaceAll("$1");
    }

    private static String joined(String code) {
        return code.replaceAll("\\\\\n *", "");
    }
}
