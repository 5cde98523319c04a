package dev.ortho.simulator.prediction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.simulator.Designs;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.analysis.Preparation;
import dev.ortho.simulator.image.Forecast;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * The worked examples of Chen (2013) and of Cheng et al. Three of our rules give other entries than the papers' tables:
 * each instance has its own segments; a process is never concurrent with itself, so its segments neither conflict with
 * nor wake each other; and there is no {@code par}, so what follows one is a process of its own, and a process's end is
 * no segment.
 */
class PaperFiguresTest {
    private static final String CELL = """
            interface Value { update void set(int to); eval int get(); }
            medium Cell implements Value {
              int value;
              update void set(int to) { value = to; }
              eval int get() { return value; }
            }
            """;

    private static final String SUMS = CELL + """
            const int[] ARRAY = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
            process B(int first, int last, port Value sum, port Notifier tell, port Waiter hear) {
              int i;
              void thread() {
                int total = 0;
                i = first;
                delay(2 ns);
                while (i <= last) {
                  tell.notify();
                  hear.wait();
                  total += ARRAY[i];
                  i++;
                }
                sum.set(total);
              }
            }
            process Tail(port Value one, port Value two) {
              void thread() { delay(9 ns); print(one.get() + " " + two.get()); }
            }
            behavior Main {
              Cell sum1; Cell sum2; Event e1; Event e2;
              B b1(first = 0, last = 4, sum = sum1, tell = e1, hear = e1);
              B b2(first = 5, last = 9, sum = sum2, tell = e2, hear = e2);
              Tail tail(one = sum1, two = sum2);
            }
            """;

    private final Map<String, Segment> segments = new LinkedHashMap<>();
    private SegmentGraph graph;

    /** Segments 0, 1 and 2 of b1 are the paper's 1, 3 and 4. */
    @Test
    void chenFigure44HasItsSegmentsAndTimeAdvances() {
        analyse(SUMS);

        assertEquals("b1/0: [b1/1]; b1/1: [b1/2]; b1/2: [b1/2]", table("b1", segment -> segment.next));
        assertEquals("b1/0: 0 s; b1/1: 2 ns; b1/2: 1 sweep", table("b1", segment -> segment.advance));
        // The paper has (0:0) for the last two, since the end of its par may follow them.
        assertEquals("b1/0: 2 ns; b1/1: 1 sweep; b1/2: 1 sweep", table("b1", Segment::nextAdvance));
        // The paper's one entry is a thread that notifies the event which it then waits for.
        assertEquals("b1/0: []; b1/1: []; b1/2: []", table("b1", graph::notifies));
    }

    /** The paper's other entries are over the member i, among the segments of one instance. */
    @Test
    void chenFigure52HasNoConflictBetweenIsolatedInstances() {
        analyse(SUMS);

        assertEquals("b1/0: []; b1/1: [tail/1]; b1/2: [tail/1]", table("b1", graph::conflicts));
        assertEquals("b2/0: []; b2/1: [tail/1]; b2/2: [tail/1]", table("b2", graph::conflicts));
        assertEquals("tail/0: []; tail/1: [b1/1, b1/2, b2/1, b2/2]", table("tail", graph::conflicts));
    }

    /** The paper numbers the segments of b1 from 1, those of b2 from 5, and the tail 8. */
    @Test
    void chenFigure54HasItsFourTables() {
        analyse(CELL + """
                process B1(port Value x, port Waiter e) {
                  void thread() {
                    int i = 0;
                    do { delay(1 ns); e.wait(); x.set(i); } while (i++ < 2);
                    delay(3 ns);
                    x.set(27);
                  }
                }
                process B2(port Value x, port Value y, port Notifier e) {
                  void thread() {
                    int i = 0;
                    do { delay(2 ns); y.set(i); e.notify(); } while (i++ < 2);
                    delay(4 ns);
                    x.set(42);
                  }
                }
                process Tail(port Value x) { void thread() { delay(20 ns); print(x.get()); } }
                behavior Main { Cell x; Cell y; Event e; B1 b1(x = x, e = e); B2 b2(x = x, y = y, e = e); Tail tail(x = x); }
                """);

        assertEquals("b1/0: []; b1/1: []; b1/2: [x.value]; b1/3: [x.value]", table("b1", graph::writes));
        // The paper lists y too, which only b2 can reach.
        assertEquals("b2/0: []; b2/1: []; b2/2: [x.value]", table("b2", graph::writes));
        assertEquals("tail/0: []; tail/1: [x.value]", table("tail", graph::reads));
        assertEquals("b1/0: []; b1/1: []; b1/2: [b2/2, tail/1]; b1/3: [b2/2, tail/1]", table("b1", graph::conflicts));
        assertEquals("b2/0: []; b2/1: []; b2/2: [b1/2, b1/3, tail/1]", table("b2", graph::conflicts));
        // For each last segment the paper has (0:0), to the end of its par.
        assertEquals("b1/0: 1 ns; b1/1: 1 sweep; b1/2: 1 ns; b1/3: never", table("b1", Segment::nextAdvance));
        assertEquals("b2/0: 2 ns; b2/1: 2 ns; b2/2: never", table("b2", Segment::nextAdvance));
        assertEquals("b2/0: []; b2/1: [b1/2]; b2/2: []", table("b2", graph::notifies));
    }

    /** The paper's combined table holds one more than the steps: 3, 2 and 1. */
    @Test
    void chenFigure56ReachesItsConflictAfterTwoSteps() {
        analyse(CELL + """
                process Walker(port Value x) { void thread() { delay(1 ns); delay(2 ns); x.set(1); } }
                process Other(port Value x) { void thread() { x.set(2); } }
                behavior Main { Cell x; Walker a(x = x); Other b(x = x); }
                """);

        assertEquals(
                "a/0: {b/0=Conflict[steps=2, after=3 ns]}; a/1: {b/0=Conflict[steps=1, after=2 ns]}; a/2: {b/0=Conflict[steps=0, after=0 s]}",
                table("a", graph::predictConflicts));
        // Beyond the first step the table is not symmetric.
        assertEquals("b/0: {a/2=Conflict[steps=0, after=0 s]}", table("b", graph::predictConflicts));
    }

    @Test
    void chenFigure74HasAConflictWhereverXIsWritten() {
        analyse(CELL + """
                process Writing(port Value x, int value, int rounds) {
                  void thread() { int i = 0; while (i++ < rounds) { x.set(value); delay(1 ns); } }
                }
                process Tail(port Value x) { void thread() { delay(20 ns); print(x.get()); } }
                behavior Main { Cell x; Writing a(x = x, value = 0, rounds = 5); Writing b(x = x, value = 1, rounds = 10); Tail tail(x = x); }
                """);

        assertEquals("a/0: [x.value]; a/1: [x.value]", table("a", graph::writes));
        assertEquals("a/0: [b/0, b/1, tail/1]; a/1: [b/0, b/1, tail/1]", table("a", graph::conflicts));
        assertEquals("tail/0: []; tail/1: [a/0, a/1, b/0, b/1]", table("tail", graph::conflicts));
    }

    /** The paper numbers the six segments in this order, from 1. */
    @Test
    void chengFigure2HasThePredictionTableOfFigure3() {
        analyse("""
                process One(port Notifier e1) { void thread() { delay(1 ns); e1.notify(); } }
                process Two(port Waiter e1, port Notifier e2) { void thread() { e1.wait(); e2.notify(); } }
                process Three(port Waiter e2) { void thread() { e2.wait(); } }
                behavior Main { Event e1; Event e2; One a(e1 = e1); Two b(e1 = e1, e2 = e2); Three c(e2 = e2); }
                """);

        assertEquals(
                "a/0: {b/1=1 ns and 1 sweep, c/1=1 ns and 2 sweeps}; a/1: {b/1=1 sweep, c/1=2 sweeps}",
                table("a", graph::predictWakeUps));
        assertEquals("b/0: {c/1=2 sweeps}; b/1: {c/1=1 sweep}", table("b", graph::predictWakeUps));
        assertEquals("c/0: {}; c/1: {}", table("c", graph::predictWakeUps));
    }

    @Test
    void theConstantsOfEachInstanceDecideItsDelaysAndBranches() {
        analyse("""
                const time[] PERIODS = {3 ns, 5 ns};
                interface Pause { update void rest(time span); }
                medium Timer(time extra) implements Pause { update void rest(time span) { delay(span + extra); } }
                process P(port Pause timer, int id, bool hurries) {
                  const time period = PERIODS[id];
                  void thread() {
                    if (!hurries) delay(2 * period);
                    timer.rest(period);
                    delay(max(period, now()));
                    delay(now());
                  }
                }
                behavior Main { Timer timer(extra = 1 ns); P p[i : 2](timer = timer, id = i, hurries = i == 1); }
                """);

        assertEquals(
                "p[0]/0: 0 s; p[0]/1: 6 ns; p[0]/2: 4 ns; p[0]/3: 3 ns; p[0]/4: 1 sweep",
                table("p[0]", segment -> segment.advance));
        assertEquals(
                "p[1]/0: 0 s; p[1]/1: 6 ns; p[1]/2: 5 ns; p[1]/3: 1 sweep", table("p[1]", segment -> segment.advance));
    }

    @Test
    void theTablesGrowWithTheDeclarationsAndNotWithPairsOfInstances() {
        Forecast forecast = new Predictor(prepare(CELL + """
                process P(port Value x, time period) { void thread() { while (true) { delay(period); x.set(1); } } }
                behavior Main { Cell x; P p[i : 10000](x = x, period = (1 + i % 3) * 1 ns); }
                """)).forecast();

        assertEquals(3, forecast.tables().size());
        assertEquals(
                20_000,
                forecast.itineraries().stream()
                        .mapToInt(itinerary -> itinerary.sites().size())
                        .sum());
    }

    private void analyse(String model) {
        graph = new SegmentGraph(prepare(model));
        graph.processes().forEach(own -> own.forEach(segment -> segments.put(segment.toString(), segment)));
    }

    private static Preparation prepare(String model) {
        return Preparation.of(Designs.of(model), Optimization.FULL, true, false);
    }

    private String table(String process, Function<Segment, Object> row) {
        return segments.values().stream()
                .filter(segment -> segment.process.path().equals(process))
                .map(segment -> segment + ": " + row.apply(segment))
                .collect(Collectors.joining("; "));
    }
}
