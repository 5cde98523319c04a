package dev.ortho.examples.h264;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Model;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A run of the decoder: how it ended, what it wrote to the error stream, and the files that it made. */
record Decoding(Result result, String messages, List<Y4m> videos) {
    static final Path SAMPLE = Path.of("h264", "sample.264");

    /** Every run uses the same file names, so that the design is compiled once for each configuration. */
    static final Path FOLDER = Path.of("target", "h264-runs");

    static Decoding of(byte[] stream) throws IOException {
        return of(stream, new Simulation(Model.of(Path.of("h264"))));
    }

    static Decoding of(byte[] stream, Simulation simulation) throws IOException {
        Path input = Files.write(Files.createDirectories(FOLDER).resolve("in.264"), stream);
        Path output = FOLDER.resolve("out.y4m");
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        simulation.set("input", input.toString()).set("output", output.toString());
        Result result =
                simulation.cache(FOLDER.resolve("cache")).errors(messages).run();
        List<Y4m> videos = new ArrayList<>();
        for (Path file = output; Files.exists(file); file = FOLDER.resolve("out-" + (videos.size() + 1) + ".y4m")) {
            byte[] bytes = Files.readAllBytes(file);
            Files.delete(file);
            videos.add(Y4m.parse(bytes));
        }
        return new Decoding(result, messages.toString(StandardCharsets.UTF_8), videos);
    }

    /** The one video of a run that must have ended normally. */
    Y4m video() {
        assertEquals(Result.Status.COMPLETED, result.status(), messages);
        assertEquals(1, videos.size(), messages);
        return videos.get(0);
    }

    /** The same, for a run that must have had nothing to warn of. */
    Y4m cleanVideo() {
        assertEquals("", messages);
        return video();
    }

    void assertSays(String text) {
        assertTrue(messages.contains(text), "expected '" + text + "' in:\n" + messages);
    }
}
