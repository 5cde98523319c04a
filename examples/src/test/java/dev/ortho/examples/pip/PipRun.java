package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A run of the model: how it ended, what it wrote to the error stream, and its output file, if it made one. */
record PipRun(Result result, String messages, Optional<ByteBuffer> file) {
    static final Path MODEL = Path.of("pip");

    /** Every run uses the same file names, so that the design is compiled once for each configuration. */
    private static final Path FOLDER = Path.of("target", "pip-runs");

    static PipRun mainPicture(byte[] stream) throws IOException {
        return of(stream, simulation -> simulation.set("inset", "false"));
    }

    static PipRun withInset(byte[] stream) throws IOException {
        return of(stream, simulation -> {});
    }

    static PipRun of(byte[] stream, Consumer<Simulation> configure) throws IOException {
        return run(new Simulation(List.of(MODEL)), stream, configure);
    }

    /** Runs one of the mappings that import the behavior. */
    static PipRun onPlatform(String top, byte[] stream, Consumer<Simulation> configure) throws IOException {
        return run(
                new Simulation(List.of(Path.of("pip-platforms")))
                        .library(MODEL.resolve("parts"))
                        .top(top),
                stream,
                configure);
    }

    private static PipRun run(Simulation simulation, byte[] stream, Consumer<Simulation> configure) throws IOException {
        Files.createDirectories(FOLDER);
        Path input = Files.write(FOLDER.resolve("in.ts"), stream);
        Path output = FOLDER.resolve("out.y4m");
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        simulation
                .set("input", input.toString())
                .set("output", output.toString())
                .cache(FOLDER.resolve("cache"))
                .errors(messages);
        configure.accept(simulation);
        try {
            Result result = simulation.run();
            Optional<ByteBuffer> file =
                    Files.exists(output) ? Optional.of(ByteBuffer.wrap(Files.readAllBytes(output))) : Optional.empty();
            return new PipRun(result, messages.toString(StandardCharsets.UTF_8), file);
        } finally {
            Files.deleteIfExists(output);
        }
    }

    static byte[] sample() throws IOException {
        return Files.readAllBytes(MODEL.resolve("sample.ts"));
    }

    /** The output of a run that must have ended normally. */
    byte[] output() {
        assertEquals(Result.Status.COMPLETED, result.status(), messages);
        return file.orElseThrow().array();
    }

    Video video() {
        return Video.parse(output());
    }

    /** The same, for a run that must have had nothing to warn of. */
    Video cleanVideo() {
        assertEquals("", messages);
        return video();
    }

    void assertSays(String text) {
        assertTrue(messages.contains(text), "expected '" + text + "' in:\n" + messages);
    }
}
