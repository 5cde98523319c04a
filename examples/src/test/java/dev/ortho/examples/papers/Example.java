package dev.ortho.examples.papers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.simulator.Model;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Scheduler;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** A folder of sources, parsed once. Each setting is {@code NAME=VALUE}. */
final class Example {
    private final Model model;

    Example(String folder) {
        model = Model.of(Path.of(folder));
    }

    /** What a sequential run prints. It must complete. */
    List<String> lines(String... settings) {
        return lines(Scheduler.SEQUENTIAL, settings);
    }

    /** The same, which a parallel run must print too. */
    List<String> linesOnAnyScheduler(String... settings) {
        List<String> lines = lines(settings);
        assertEquals(lines, lines(Scheduler.OUT_OF_ORDER, settings), "out of order");
        return lines;
    }

    /** The message of a run that must fail. */
    String failure(String... settings) {
        Result result = run(Scheduler.SEQUENTIAL, OutputStream.nullOutputStream(), settings);
        assertEquals(Result.Status.FAILED, result.status(), result.message());
        return result.message();
    }

    private List<String> lines(Scheduler scheduler, String... settings) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Result result = run(scheduler, output, settings);
        assertEquals(Result.Status.COMPLETED, result.status(), result.message());
        return output.toString(UTF_8).lines().toList();
    }

    private Result run(Scheduler scheduler, OutputStream output, String... settings) {
        Simulation simulation = new Simulation(model)
                .cache(null)
                .scheduler(scheduler)
                .threads(3)
                .output(output)
                .errors(OutputStream.nullOutputStream());
        for (String setting : settings) {
            int sign = setting.indexOf('=');
            simulation.set(setting.substring(0, sign), setting.substring(sign + 1));
        }
        return simulation.run();
    }
}
