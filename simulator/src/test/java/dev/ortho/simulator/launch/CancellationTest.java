package dev.ortho.simulator.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.mapping.Design;
import dev.ortho.simulator.Designs;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Scheduler;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class CancellationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "process P { void thread() { long n = 0; while (true) n++; } } behavior Main { P p; }",
                "process P(int step = 0) { void thread() { for (int i = 0; i < 9; i += step) {} } } behavior Main { P p; }",
                "process P { void thread() { for (int i = 0; i < 9; i++) i--; } } behavior Main { P p; }",
                "process P { void thread() { for (int i = 0; i >= 0; i++) delay(1 ps); } } behavior Main { P p; P q; }",
                "long f(int n) { return n == 0 ? 1 : f(n - 1) + f(n - 1); } process P { void thread() { print(f(90)); } }"
                        + " behavior Main { P p; }",
                "quantity Q { request(); void resolve() { wake(now() + 1 ps); } } process P { void thread() { a: {} } }"
                        + " architecture Main { Q q; P p; annotate end(p.a) with q(); }",
                "import ortho.quantities.*; process P { void thread() { a: {} } } architecture Main {"
                        + " RoundRobin q(slice = 1 ps); P p[2]; for (i : 2) annotate end(p[i].a) with q(1000 s); }"
            })
    void anEndlessRunEndsAtItsPlaceInTheModel(String model) {
        Design design = Designs.of(model);
        for (Scheduler scheduler : List.of(Scheduler.SEQUENTIAL, Scheduler.OUT_OF_ORDER)) {
            Image image = Designs.compile(design, Optimization.FULL, scheduler);
            OutputStream nowhere = OutputStream.nullOutputStream();
            Progress progress = new Progress();
            progress.cancel();
            Outcome outcome = Launcher.run(
                    image, new RunOptions(Long.MAX_VALUE, 2, OptionalLong.empty(), nowhere, nowhere), progress);
            assertEquals(Outcome.Status.CANCELLED, outcome.status());
            assertTrue(outcome.message().matches("(?s).*:2:\\d+: error: the run was cancelled\n.*"), outcome.message());
        }
    }
}
