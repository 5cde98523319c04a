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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FULL | out.write(x);                     | SCOUTED    | 3
            FULL | out.write(x); print(x);           | SCOUTED    | 3
            NER  | out.write(x);                     | OVERLAPPED | 0
            FULL | out.write(now() / 1 ps);          | OVERLAPPED | 0
            FULL | out.write(x); delay(1 ns);        | OVERLAPPED | 0
            FULL | out.writeAll({x, x}, 0, 2);       | OVERLAPPED | 0
            FULL | out.write(x); await (x > 0; ;) {} | OVERLAPPED | 0
            """)
    void onlyProcessesThatCannotTellTheTimeRunAhead(Optimization level, String code, Image.Target target, int scouts) {
        Design design = Designs.of(PARTS + """
                process Source(port BulkWriter<long> out) {
                  long x;
                  void compute() { x = churn(x, 1000000); }
                  void thread() { while (true) { compute(); %s } }
                }
                process Sink(port Reader<long>[] in) { void thread() { while (true) print(in[0].read() + in[1].read()); } }
                mapping Main {
                  Fifo<long> link[2](capacity = 2);
                  Source source[i : 2](out = link[i]);
                  Sink sink(in = link);
                  Task task;
                  for (i : 2) map source[i].compute to task.run;
                }
                """.formatted(code));

        Choice choice = Choice.of(design, new Request(level, Scheduler.OUT_OF_ORDER, true, false));

        assertEquals(target, choice.target());
        assertEquals(scouts, choice.prepared().scouts().size());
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
