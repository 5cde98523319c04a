package dev.ortho.examples.h264;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Model;
import dev.ortho.simulator.Optimization;
import dev.ortho.simulator.Refinement;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Scheduler;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsTest {
    private static final List<String> LEVELS = List.of("Specification", "Architecture", "Scheduled", "Network");

    /** What a level gave: its file, its warnings and its simulated time. */
    private record Outcome(Object file, String messages, long time) {}

    @FunctionalInterface
    private interface Runner {
        Outcome run(Simulation simulation) throws IOException;
    }

    /** The stream is cut inside a picture, so that there is a warning to put in order too. */
    @Test
    void theDecodersFourLevelsGiveTheSameBytesEachInItsOwnTime() throws IOException {
        byte[] stream = Arrays.copyOf(Files.readAllBytes(Decoding.SAMPLE), 15_000);
        compareLevels("h264", simulation -> {
            Decoding run = Decoding.of(stream, simulation);
            run.assertSays("concealed");
            return new Outcome(run.video(), run.messages(), timeOf(run.result()));
        });
    }

    @Test
    void theJpegEncodersFourLevelsGiveTheSameBytesEachInItsOwnTime(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("out.jpg");
        compareLevels("jpeg", simulation -> {
            ByteArrayOutputStream printed = new ByteArrayOutputStream();
            simulation.set("output", picture.toString()).set("height", 120).output(printed);
            long time =
                    timeOf(simulation.cache(Decoding.FOLDER.resolve("cache")).run());
            ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(picture));
            Files.delete(picture);
            return new Outcome(file, printed.toString(StandardCharsets.UTF_8), time);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"h264-levels", "jpeg-levels"})
    void theLevelsAreWhatTheirDecisionsGive(String name) {
        Path folder = Path.of(name);
        Refinement refinement = new Refinement(Model.of(folder), folder.resolve(Refinement.DECISIONS));
        for (Refinement.Level level : Refinement.Level.values()) {
            String message = refinement.to(level).write().message();
            assertTrue(message.contains("is up to date"), message);
        }
    }

    /** The sweep loop on the plain behavior is the reference. Each level must take longer than the one above. */
    private static void compareLevels(String example, Runner runner) throws IOException {
        Outcome plain = runner.run(new Simulation(Model.of(Path.of(example)))
                .optimization(Optimization.NONE)
                .scheduler(Scheduler.SEQUENTIAL));
        Model levels = Model.of(Path.of(example + "-levels"));
        long before = -1;
        for (String level : LEVELS) {
            Outcome sequential = runner.run(new Simulation(levels).top(level).scheduler(Scheduler.SEQUENTIAL));
            assertEquals(plain.file, sequential.file, level);
            assertEquals(plain.messages, sequential.messages, level);
            assertTrue(sequential.time > before, level + " takes " + sequential.time + " ps, after " + before);
            before = sequential.time;
            List<Scheduler> parallel = List.of(Scheduler.OUT_OF_ORDER, Scheduler.SYNCHRONOUS);
            for (Scheduler scheduler : level.equals("Network") ? parallel : parallel.subList(0, 1)) {
                assertEquals(
                        sequential,
                        runner.run(new Simulation(levels)
                                .top(level)
                                .scheduler(scheduler)
                                .threads(3)),
                        level + ", " + scheduler);
            }
        }
    }

    private static long timeOf(Result result) {
        assertEquals(Result.Status.COMPLETED, result.status(), result.message());
        return Objects.requireNonNull(result.summary()).simulatedTime();
    }
}
