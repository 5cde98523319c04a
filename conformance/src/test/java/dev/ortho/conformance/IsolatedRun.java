package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.launch.Launcher;
import dev.ortho.simulator.launch.Outcome;
import dev.ortho.simulator.launch.Progress;
import dev.ortho.simulator.launch.RunOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/** A run in a JVM of its own, whose end also ends any thread that has run ahead into an endless loop. */
final class IsolatedRun {
    private IsolatedRun() {}

    /** The two JVMs talk through files in the folder. */
    static Observation of(Image image, int threads, Path folder) throws IOException, InterruptedException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("image"))) {
            image.write(out);
        }
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        IsolatedRun.class.getName(),
                        folder.toString(),
                        Integer.toString(threads))
                .redirectOutput(folder.resolve("output").toFile())
                .redirectError(folder.resolve("warnings").toFile())
                .start();
        try {
            assertTrue(child.waitFor(Model.PATIENCE.toSeconds(), TimeUnit.SECONDS), "the run did not end");
        } finally {
            child.destroyForcibly();
        }
        String warnings = Files.readString(folder.resolve("warnings"));
        assertEquals(0, child.exitValue(), warnings);
        String[] fields = Files.readString(folder.resolve("outcome")).split(" ", 4);
        long steps = Long.parseLong(fields[2]);
        Outcome outcome = new Outcome(
                Outcome.Status.valueOf(fields[0]),
                fields[3],
                Long.parseLong(fields[1]),
                steps < 0 ? OptionalLong.empty() : OptionalLong.of(steps),
                threads);
        return new Observation(outcome, Files.readString(folder.resolve("output")), warnings, Map.of());
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Image image = Image.read(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("image"))));
        int threads = Integer.parseInt(arguments[1]);
        RunOptions options = new RunOptions(Long.MAX_VALUE, threads, OptionalLong.empty(), System.out, System.err);
        Outcome outcome = Launcher.run(image, options, new Progress());
        Files.writeString(
                folder.resolve("outcome"),
                outcome.status() + " " + outcome.time() + " " + outcome.steps().orElse(-1) + " " + outcome.message());
    }
}
