package dev.ortho.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what the tutorial says, in its order, with the real command line. */
class TutorialTest {
    private static final Pattern BLOCK =
            Pattern.compile("^```(ortho|console)\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
    private static final String RUN = "$ ./ortho ";

    @TempDir
    Path folder;

    private int status;
    private int commands;

    /** What is left of the last command's output, after the lines that the tutorial has shown so far. */
    private List<String> output = List.of();

    @Test
    void eachCommandPrintsWhatTheTutorialShows() throws IOException {
        Matcher block = BLOCK.matcher(Files.readString(Path.of("..", "docs", "tutorial.md")));
        while (block.find()) {
            if (block.group(1).equals("ortho")) {
                save(block.group(2));
            } else {
                for (String line : block.group(2).lines().toList()) {
                    follow(line);
                }
            }
        }
        assertEquals(4, commands);
        assertTrue(Files.readString(folder.resolve("audio.html")).contains("prompt"), "the report has the constraint");
    }

    private void save(String listing) throws IOException {
        Path file = folder.resolve(listing.substring("// ".length(), listing.indexOf('\n')));
        Files.createDirectories(file.getParent());
        Files.writeString(file, listing);
    }

    private void follow(String line) throws IOException {
        if (line.startsWith(RUN)) {
            run(List.of(line.substring(RUN.length()).split(" ")));
        } else if (line.equals("$ echo $?")) {
            output = List.of(String.valueOf(status));
        } else if (!line.equals("...")) {
            int at = output.indexOf(line);
            assertTrue(at >= 0, "expected '" + line + "' in:\n" + String.join("\n", output));
            output = output.subList(at + 1, output.size());
        }
    }

    private void run(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.ortho.cli.Main"));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("ORTHO_CACHE", folder.resolve("cache").toString());
        Process process = builder.start();
        output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        status = process.onExit().join().exitValue();
        commands++;
    }
}
