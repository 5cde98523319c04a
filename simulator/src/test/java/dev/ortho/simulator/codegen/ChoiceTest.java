package dev.ortho.simulator.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.mapping.Design;
import dev.ortho.simulator.Designs;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Scheduler;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which kernel a design gets. */
class ChoiceTest {
    private static final String PARTS = """
            long churn(long x, long rounds) { long y = x; for (long i = 0; i < rounds; i++) y = y * 31 + i; return y; }
            process Worker(port Variable<long> out, long rounds) {
              long x;
              void compute() { x = churn(x, rounds); }
              void publish() { out.set(churn(x, rounds)); }
              void thread() { while (true) { compute(); publish(); delay(1 ns); } }
            }
            daemon process Task { service run() { delay(1 ns); } }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AUTO         | 10      |                                                       | SEQUENTIAL | 0
            AUTO         | 1000000 |                                                       | ADAPTIVE   | 1
            AUTO         | 10      | for (i : 2) map w[i].compute to task[0].run;          | SEQUENTIAL | 0
            AUTO         | 1000000 | for (i : 2) map w[i].compute to task[0].run;          | OVERLAPPED | 0
            OUT_OF_ORDER | 10      | for (i : 2) map w[i].compute to task[0].run;          | OVERLAPPED | 0
            AUTO         | 1000000 | for (i : 2) map w[i].publish to task[0].run;          | ADAPTIVE   | 2
            AUTO         | 1000000 | for (i : 2) map w[i].compute to task[i].run;          | ADAPTIVE   | 1
            """)
    void itFollowsTheWorkAndTheMapping(
            Scheduler scheduler, long rounds, String relations, Image.Target target, int gates) {
        Choice choice = Choice.of(design(rounds, relations), new Request(Optimization.FULL, scheduler, true, false));

        assertEquals(target, choice.target());
        assertEquals(gates, choice.prepared().domains().users().size());
    }

    @Test
    void withoutThePredictionOfMappedActionsTheyPassGates() {
        Design design = design(1_000_000, "for (i : 2) map w[i].compute to task[0].run;");

        assertEquals(
                Image.Target.OUT_OF_ORDER,
                Choice.of(
                                design,
                                new Request(
                                        Optimization.FULL,
                                        Scheduler.OUT_OF_ORDER,
                                        true,
                                        false,
                                        false,
                                        Request.Watch.NOTHING))
                        .target());
    }

    @Test
    void aDesignWhoseMediaProtectAllTheirFieldsIsNotWatchedForRaces() {
        assertEquals(
                Image.Target.ADAPTIVE,
                Choice.of(
                                design(1_000_000, null),
                                new Request(Optimization.FULL, Scheduler.AUTO, true, false, true, Request.Watch.RACES))
                        .target());
    }

    private static Design design(long rounds, String relations) {
        return Designs.of(PARTS + "mapping Main { SharedVariable<long> v(initial = 0); Worker w[2](out = v, rounds = "
                + rounds + "); Task task[2]; " + Objects.requireNonNullElse(relations, "") + " }");
    }
}
