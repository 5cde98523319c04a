package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs whose time stops advancing. */
@Timeout(120)
class StallTest {
    private static final String CHATTER = """
            import ortho.channels.*;
            process Chatter(port Writer<int> out, port Reader<int> in) {
              void thread() { delay(5 ns); while (true) { out.write(1); in.read(); } }
            }
            process Sleeper { void thread() { delay(5 ns); print("up"); delay(1 s); } }
            behavior Main {
              Fifo<int> there(capacity = 1);
              Fifo<int> back(capacity = 1);
              Sleeper sleeper;
              Chatter a(out = there, in = back);
              Chatter b(out = back, in = there);
            }
            """;

    private static final String SPINNER = """
            process Spinner {
              void thread() {
                delay(5 ns);
                long n = 1;
                while (n != 0) n |= 1;
              }
            }
            process Sleeper { void thread() { delay(1 s); } }
            behavior Main { Spinner spinner; Sleeper sleeper; }
            """;

    @TempDir
    Path folder;

    @Test
    void aLimitOnSweepsNamesThoseThatKeepTimeFromAdvancing() throws IOException {
        Invocation run = inEveryConfiguration(CHATTER, 1000);
        assertEquals("up\n", run.out());
        assertTrue(run.err().contains("more than 1,000 sweeps at 5 ns; busy: 'a', 'b'\n"), run.err());
    }

    @Test
    void aLimitOnSweepsEndsAPrivateLoopAtItsLine() throws IOException {
        String error = inEveryConfiguration(SPINNER, 10).err();
        assertTrue(error.matches("(?s).*:5:\\d+: error: time does not advance.*in process 'spinner' at 5 ns.*"), error);
    }

    @Test
    void aLimitOnSweepsNamesAManagerThatKeepsWakingItself() throws IOException {
        String model = """
                quantity Restless { request(); void resolve() { wake(now()); } }
                process P { void thread() { a: {} } }
                architecture Main { Restless q; P p; annotate end(p.a) with q(); }
                """;
        String error = inEveryConfiguration(model, 50).err();
        assertTrue(error.contains("more than 50 sweeps at 0 s; busy: 'q'\n"), error);
    }

    @Test
    void theLimitIsOnTheSweepsOfOneTime() throws IOException {
        Path model = write("""
                process P { void thread() { for (int i = 0; i < 9; i++) { delay(0 s); delay(0 s); delay(1 ns); } } }
                behavior Main { P p; }
                """);
        assertEquals(
                0,
                Invocation.of(folder.resolve("cache"), "run", model, "--max-sweeps", 3)
                        .status());
        assertEquals(
                1,
                Invocation.of(folder.resolve("cache"), "run", model, "--max-sweeps", 2)
                        .status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sequential", "out-of-order"})
    void aTimeLimitEndsAPrivateLoopAndSaysWhoWasBusy(String scheduler) throws IOException {
        Invocation run = Invocation.of(
                folder.resolve("cache"), "run", write(SPINNER), "--timeout", "1.2s", "--scheduler", scheduler);
        assertEquals(1, run.status());
        assertTrue(
                run.err()
                        .matches("(?s).*:5:\\d+: error: the run has passed its limit of 1.2 s of wall time\n.*"
                                + "time has stood still at 5 ns for [0-9.]+ s; busy: 'spinner'\n.*"),
                run.err());
    }

    @Test
    void progressNamesTheBusyProcesses() throws IOException {
        Set<String> named = new TreeSet<>();
        Result result = new Simulation(List.of(write(CHATTER)))
                .cache(null)
                .output(OutputStream.nullOutputStream())
                .errors(OutputStream.nullOutputStream())
                .timeout(Duration.ofSeconds(60))
                .onProgress(summary -> {
                    named.addAll(summary.busy());
                    if (named.size() > 1) {
                        Thread.currentThread().interrupt();
                    }
                })
                .run();
        assertTrue(Thread.interrupted(), result.message());
        assertEquals(Set.of("a", "b"), named);
    }

    /** The failure that all have, without the closing summary. */
    private Invocation inEveryConfiguration(String text, int sweeps) throws IOException {
        Path model = write(text);
        List<Invocation> runs = new ArrayList<>();
        for (String option :
                List.of("--optimize=none", "--optimize=mc", "--scheduler=auto", "--scheduler=synchronous")) {
            Invocation run = Invocation.of(folder.resolve("cache"), "run", model, "--max-sweeps", sweeps, option);
            runs.add(new Invocation(run.status(), run.out(), run.err().replaceAll("simulated .*", "")));
            assertEquals(runs.get(0), runs.get(runs.size() - 1));
        }
        assertEquals(1, runs.get(0).status(), runs.get(0).err());
        return runs.get(0);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("model.ortho"), text);
    }
}
