package dev.ortho.quantities.constraints;

import static dev.ortho.ir.ConstraintKind.DEADLINE;
import static dev.ortho.ir.ConstraintKind.JITTER;
import static dev.ortho.ir.ConstraintKind.LATENCY;
import static dev.ortho.ir.ConstraintKind.RATE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.ir.ConstraintKind;
import dev.ortho.ir.Edge;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.results.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MonitorTest {
    private static Monitor monitor(ConstraintKind kind, long first, long second) {
        Location location = new Location(new SourceFile("a.ortho", "", false), 1, 1, 1);
        Catalog.Constraint constraint = new Catalog.Constraint(
                "c", kind, List.of(0, 1).subList(0, kind.events()), List.of(first, second), location);
        Catalog catalog = new Catalog(
                List.of(new Catalog.Item("p", "P", Catalog.Kind.PROCESS)),
                List.of(new Catalog.Probe(0, "a", Edge.BEG, false), new Catalog.Probe(0, "b", Edge.END, false)),
                List.of(constraint));
        return Monitor.of(catalog, constraint);
    }

    private static Verdict judge(ConstraintKind kind, long first, long second, long end, long... times) {
        Monitor monitor = monitor(kind, first, second);
        Arrays.stream(times).forEach(time -> monitor.observe(0, time));
        return monitor.finish(end, true);
    }

    private static Verdict latency(long max, long min, long end, long[] starts, long[] ends) {
        Monitor monitor = monitor(LATENCY, max, min);
        for (int a = 0, b = 0; a < starts.length || b < ends.length; ) {
            if (b == ends.length || (a < starts.length && starts[a] < ends[b])) {
                monitor.observe(0, starts[a++]);
            } else {
                monitor.observe(1, ends[b++]);
            }
        }
        return monitor.finish(end, true);
    }

    private static String text(Verdict verdict) {
        return verdict.outcome() + " " + verdict.violations() + "/" + verdict.instances() + ": " + verdict.detail();
    }

    @Test
    void aLimitItselfIsAllowed() {
        assertEquals(
                "MET 0/2: the longest took 10 ps", text(latency(10, 4, 20, new long[] {0, 7}, new long[] {10, 11})));
        assertEquals("MET 0/2: the slowest 2 took 10 ps", text(judge(RATE, 2, 10, 14, 0, 4, 10, 11)));
        assertEquals("MET 0/3: the worst was 2 ps early", text(judge(JITTER, 10, 2, 30, 5, 13, 26)));
        assertEquals("MET 0/2: the closest was exactly on time", text(judge(DEADLINE, 5, 10, 20, 1, 15)));
    }

    @Test
    void aViolationGivesTheFirstInstanceAndItsValues() {
        assertEquals(
                "VIOLATED 2/3: instance 1 took 11 ps, from 7 ps to 18 ps, which is more than 10 ps",
                text(latency(10, 0, 30, new long[] {0, 7, 8}, new long[] {10, 18, 30})));
        assertEquals(
                "VIOLATED 1/1: instance 0 took -3 ps, from 5 ps to 2 ps, which is less than 0 s",
                text(latency(10, 0, 5, new long[] {5}, new long[] {2})));
        assertEquals(
                "VIOLATED 1/2: instance 1 came at 4 ps and instance 3 at 15 ps, which is 11 ps later, not within 10 ps",
                text(judge(RATE, 2, 10, 15, 0, 4, 10, 15)));
        assertEquals(
                "VIOLATED 1/3: instance 2 was due at 25 ps and came at 22 ps, which is 3 ps early",
                text(judge(JITTER, 10, 2, 22, 5, 15, 22)));
        assertEquals(
                "VIOLATED 1/2: instance 1 was due at 15 ps and came at 16 ps, which is 1 ps late",
                text(judge(DEADLINE, 5, 10, 16, 5, 16)));
    }

    @Test
    void timesAreExactDecimalsOfAUnitThatSuitsThem() {
        assertEquals(
                "instance 0 was due at 1.5 ns and came at 1.000000000001 s, which is 999.999998501 ms late",
                judge(DEADLINE, 1500, 0, Long.MAX_VALUE, 1_000_000_000_001L).detail());
    }

    @Test
    void whatIsOverdueAtTheEndIsAViolation() {
        assertEquals(
                "VIOLATED 1/2: instance 1 of beg(p.a) came at 5 ps, and that of end(p.b) had not come when the run"
                        + " ended at 16 ps",
                text(latency(10, 0, 16, new long[] {0, 5, 6}, new long[] {3})));
        assertEquals(
                "VIOLATED 1/1: instance 0 came at 0 s, so instance 3 was due by 10 ps, but it had not come when the"
                        + " run ended at 14 ps",
                text(judge(RATE, 3, 10, 14, 0, 4)));
        assertEquals(
                "VIOLATED 2/3: instance 1 was due at 15 ps, but it had not come when the run ended at 37 ps",
                text(judge(JITTER, 10, 2, 37, 5)));
        assertEquals(
                "VIOLATED 3/3: instance 0 was due at 5 ps, but beg(p.a) had never happened when the run ended at 26 ps",
                text(judge(DEADLINE, 5, 10, 26)));
    }

    @Test
    void whenARunEndsByItselfOnlyAnUnmatchedStartIsOverdue() {
        for (ConstraintKind kind : ConstraintKind.values()) {
            Monitor monitor = kind == LATENCY ? monitor(kind, 10, 0) : monitor(kind, 1, 10);
            monitor.observe(0, 0);
            monitor.observe(0, 1);
            assertEquals(kind == LATENCY ? 2 : 0, monitor.finish(1000, false).violations(), kind.name());
        }
    }

    @Test
    void aConstraintWithNothingToJudgeIsNotMet() {
        assertEquals("UNTESTED 0/0: beg(p.a) never happened", text(latency(10, 0, 99, new long[0], new long[0])));
        assertEquals("UNTESTED 0/0: end(p.b) never happened", text(latency(10, 0, 9, new long[] {1}, new long[0])));
        assertEquals("UNTESTED 0/0: beg(p.a) never happened", text(judge(RATE, 1, 10, 99)));
        assertEquals(
                "UNTESTED 0/0: beg(p.a) happened only 2 times, and it takes 4 to judge the rate",
                text(judge(RATE, 3, 10, 5, 0, 5)));
        assertEquals("UNTESTED 0/0: beg(p.a) never happened", text(judge(JITTER, 10, 2, 99)));
        assertEquals("UNTESTED 0/0: beg(p.a) never happened", text(judge(DEADLINE, 100, 10, 99)));
    }

    @Test
    void theLargestLimitsDoNotOverflow() {
        long most = Long.MAX_VALUE;
        assertEquals(
                Verdict.Outcome.MET, judge(DEADLINE, most, most, 9, 1, 2, 3).outcome());
        assertEquals(Verdict.Outcome.MET, judge(JITTER, 1, most, 9, 1, 2, 9).outcome());
        assertEquals(Verdict.Outcome.MET, judge(RATE, 1, most, most, 1, 2).outcome());
    }

    @Test
    void startsThatCanNoLongerHoldAreJudgedDuringTheRunAndStayPaired() {
        Monitor monitor = monitor(LATENCY, 10, 0);
        int starts = 3 * LatencyMonitor.MOST_KEPT;
        for (int time = 0; time < starts; time++) {
            monitor.observe(0, time);
        }
        assertEquals(2L * LatencyMonitor.MOST_KEPT, monitor.violations());
        for (int i = 0; i < starts; i++) {
            monitor.observe(1, starts);
        }
        Verdict verdict = monitor.finish(starts, true);
        assertEquals(starts, verdict.instances());
        assertEquals(starts - 10, verdict.violations());
    }

    /** An instance that has not come is taken to come as the run ends, which can only show it to be too late. */
    @Test
    void everyKindAgreesWithItsFormulaOnRandomTraces() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 2000; trial++) {
            long[] a = random.longs(1 + random.nextInt(20), 0, 100).sorted().toArray();
            long[] b =
                    random.longs(random.nextInt(a.length + 1), 0, 100).sorted().toArray();
            long end = 100L + random.nextInt(10);
            long limit = random.nextInt(60);
            int step = 1 + random.nextInt(8);
            IntFunction<Long> t = i -> i < a.length ? a[i] : end;
            assertViolations(
                    latency(limit + step, step, end, a, b),
                    a.length,
                    i -> i < b.length ? b[i] - a[i] > limit + step || b[i] - a[i] < step : end - a[i] > limit + step);
            assertViolations(judge(RATE, step, limit, end, a), a.length, i -> t.apply(i + step) - a[i] > limit);
            assertViolations(judge(DEADLINE, limit, step, end, a), 200, i -> t.apply(i) > limit + (long) i * step);
            assertViolations(judge(JITTER, step, limit, end, a), 200, i -> {
                long late = t.apply(i) - a[0] - (long) i * step;
                return (i < a.length ? Math.abs(late) : late) > limit;
            });
        }
    }

    private static void assertViolations(Verdict verdict, int instances, IntPredicate violates) {
        long[] expected =
                IntStream.range(0, instances).filter(violates).asLongStream().toArray();
        assertEquals(expected.length, verdict.violations(), verdict::toString);
        assertEquals(Arrays.stream(expected).findFirst(), verdict.firstViolation(), verdict::toString);
    }
}
