package dev.ortho.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.quantities.results.Verdict;
import dev.ortho.simulator.Model;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Scheduler;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** How to test a model from Java. Its paths start from the folder of the examples. */
class JavaApiTest {
    /** Parsed once, for all the runs. */
    private static final Model TASKS = Model.of(Path.of("periodic-tasks"));

    @Test
    void earliestDeadlineFirstMeetsEveryDeadline() {
        Result result = quiet(TASKS).set("policy", "EARLIEST_DEADLINE_FIRST").run();

        assertEquals(Result.Status.COMPLETED, result.status(), result.message());
        assertEquals(List.of(Verdict.Outcome.MET, Verdict.Outcome.MET), verdicts(result));
    }

    @Test
    void fixedPrioritiesMakeTheSecondTaskLate() {
        Result result = quiet(TASKS).set("policy", "PREEMPTIVE_PRIORITY").run();

        assertEquals(Result.Status.FAILED, result.status());
        assertEquals(List.of(Verdict.Outcome.MET, Verdict.Outcome.VIOLATED), verdicts(result));
    }

    @Test
    void theOutputIsTheSameOnAnyNumberOfThreads() {
        Model model = Model.of(Path.of("producer-consumer"));
        ByteArrayOutputStream sequential = new ByteArrayOutputStream();
        ByteArrayOutputStream parallel = new ByteArrayOutputStream();

        quiet(model)
                .set("producers", 3)
                .scheduler(Scheduler.SEQUENTIAL)
                .output(sequential)
                .run();
        quiet(model)
                .set("producers", 3)
                .scheduler(Scheduler.OUT_OF_ORDER)
                .threads(2)
                .output(parallel)
                .run();

        assertTrue(sequential.size() > 0);
        assertArrayEquals(sequential.toByteArray(), parallel.toByteArray());
    }

    @Test
    void aMisspeltParameterIsAResultAndNotAnException() {
        Result result = quiet(TASKS).set("polcy", "FIFO").run();

        assertEquals(Result.Status.INVALID, result.status());
        assertTrue(result.message().contains("did you mean 'policy'?"), result.message());
    }

    @Test
    @Timeout(60)
    void anInterruptEndsARunThatNeverWould(@TempDir Path folder) throws IOException {
        Path endless = Files.writeString(folder.resolve("endless.ortho"), """
                process Clock { void thread() { while (true) delay(1 ps); } }
                behavior Main { Clock clock; }
                """);

        Result result = quiet(Model.of(endless))
                .onProgress(progress -> Thread.currentThread().interrupt())
                .run();

        assertTrue(Thread.interrupted());
        assertEquals(Result.Status.INTERRUPTED, result.status());
    }

    private static Simulation quiet(Model model) {
        return new Simulation(model)
                .cache(null)
                .output(OutputStream.nullOutputStream())
                .errors(OutputStream.nullOutputStream());
    }

    private static List<Verdict.Outcome> verdicts(Result result) {
        return result.results().constraints().stream().map(Verdict::outcome).toList();
    }
}
