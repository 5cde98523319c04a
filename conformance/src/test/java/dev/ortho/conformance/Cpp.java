package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.ortho.simulator.Result;
import dev.ortho.systemc.SystemCExport;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the C++ tools, and what they have built. */
final class Cpp {
    /** What a program did. Its errors are without SystemC's banner. */
    record Run(int status, String output, String errors) {}

    private Cpp() {}

    /** Skips the test if SystemC or one of the programs is missing, or fails it if the environment has CI=true. */
    static void require(String... programs) {
        List<String> missing = new ArrayList<>(List.of(programs));
        for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
            missing.removeIf(program -> Files.isExecutable(Path.of(folder, program)));
        }
        if (Stream.of("/usr/include", "/usr/local/include")
                .noneMatch(folder -> Files.exists(Path.of(folder, "systemc.h")))) {
            missing.add("SystemC");
        }
        assertFalse(!missing.isEmpty() && "true".equals(System.getenv("CI")), "not installed: " + missing);
        assumeFalse(!missing.isEmpty(), "not installed: " + missing);
    }

    static void export(SystemCExport export, Path folder) {
        Result result = export.errors(OutputStream.nullOutputStream()).writeTo(folder);
        assertEquals(Result.Status.COMPLETED, result.status(), result.message());
    }

    /** Runs a shell command that must succeed without a word of warning. */
    static void build(Path folder, String command) {
        Run run = run(folder, "sh", "-c", command);
        String errors = run.errors()
                .lines()
                .filter(line -> line.matches(".*(error|warning|Error).*"))
                .limit(20)
                .collect(Collectors.joining("\n"));
        assertEquals("", errors, command);
        assertEquals(0, run.status(), command + "\n" + run.errors());
    }

    static Run run(Path folder, String... command) {
        try {
            Path output = Files.createTempFile("output", ".txt");
            Path errors = Files.createTempFile("errors", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile());
            builder.environment().put("SYSTEMC_DISABLE_COPYRIGHT_MESSAGE", "1");
            Process process = builder.start();
            try {
                assertTrue(process.waitFor(10, TimeUnit.MINUTES), command[0] + " has not ended");
                return new Run(process.exitValue(), Files.readString(output), Files.readString(errors));
            } finally {
                process.destroyForcibly();
                Files.delete(output);
                Files.delete(errors);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
