package dev.ortho.simulator.parallel;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.ortho.simulator.Designs;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.image.Forecast;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Scheduler;
import dev.ortho.simulator.runtime.Prediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The scheduling decisions of the papers' examples. Each process is put at a site and a time, and a gate is asked. */
class HazardSearchTest {
    private static final int START = -1;

    private static final String REGISTERS = """
            interface Pair { update void setX(int to); update void setY(int to); eval int getX(); }
            medium Registers implements Pair {
              int x;
              int y;
              update void setX(int to) { x = to; }
              update void setY(int to) { y = to; }
              eval int getX() { return x; }
            }
            """;

    private final List<ParallelProcess> processes = new ArrayList<>();
    private Gate[] gates;

    /** Chen, section 5.2.3, on figure 5.6: the walker, at 1 ns, reaches its conflict no earlier than 4 ns. */
    @Test
    void predictedTimeLetsAProcessPassOneThatIsBehindIt() {
        build(REGISTERS + """
                process Walker(port Pair r) { void thread() { delay(1 ns); delay(2 ns); r.setX(1); } }
                process Other(port Pair r) { void thread() { r.setX(2); } }
                behavior Main { Registers r; Walker walker(r = r); Other other(r = r); }
                """);
        ParallelProcess walker = running(0, START, 1);

        assertNull(hazard(running(1, 0, 3)));
        assertSame(walker, hazard(running(1, 0, 3), Prediction.TIME));
        // At the same stamp, the lower number goes first.
        assertSame(walker, hazard(running(1, 0, 4)));
    }

    @Test
    void onlyAnAccessThatIsStillToComeAndThatWritesIsAConflict() {
        build(REGISTERS + """
                process First(port Pair r) { void thread() { r.setX(1); print(r.getX()); r.setY(1); } }
                process Second(port Pair r) { void thread() { print(r.getX()); r.setX(2); } }
                behavior Main { Registers r; First first(r = r); Second second(r = r); }
                """);

        assertSame(running(0, 0, 0), hazard(running(1, 0, 5)));
        ParallelProcess first = running(0, 1, 0);
        assertNull(hazard(running(1, 0, 5)));
        assertSame(first, hazard(running(1, 0, 5), Prediction.CONFLICTS));
        assertSame(first, hazard(running(1, 1, 5)));
        running(0, 2, 0);
        assertNull(hazard(running(1, 1, 5)));
    }

    /** The paper lets a thread notify early and holds back the delivery. Here the notification itself waits. */
    @Test
    void chengFigure4aWaitsOnlyIfTheThreadBehindCanStillNotifyFirst() {
        String model = """
                process Notifying(port Notifier e, time pause) { void thread() { delay(pause); e.notify(); } }
                process Waiting(port Waiter e) { void thread() { e.wait(); } }
                behavior Main { Event e; Notifying th1(e = e, pause = 3 ns); Notifying th2(e = e, pause = %s); Waiting th3(e = e); }
                """;
        build(model.replace("%s", "2 ns"));
        parked(2, 0, 1);
        assertSame(running(1, START, 0), hazard(running(0, 1, 3)));

        build(model.replace("%s", "4 ns"));
        parked(2, 0, 1);
        running(1, START, 0);
        assertNull(hazard(running(0, 1, 3)));
    }

    /** The second thread notifies e2 at 6 ns. The first wakes the third at 3 ns, which then notifies e2 too. */
    @Test
    void chengFigure4bWaitsOnlyIfAWaitingThreadCanBeWokenInTime() {
        String model = """
                process Notifying(port Notifier e, time pause) { void thread() { delay(pause); e.notify(); } }
                process Relay(port Waiter e1, port Notifier e2) { void thread() { e1.wait(); delay(%s); e2.notify(); } }
                process Waiting(port Waiter e) { void thread() { e.wait(); } }
                behavior Main {
                  Event e1; Event e2;
                  Notifying th1(e = e1, pause = 3 ns); Notifying th2(e = e2, pause = 6 ns);
                  Relay th3(e1 = e1, e2 = e2); Waiting th4(e = e2);
                }
                """;
        build(model.replace("%s", "1 ns"));
        parked(2, 0, 1);
        parked(3, 0, 2);
        assertSame(running(0, START, 0), hazard(running(1, 1, 6)));

        build(model.replace("%s", "4 ns"));
        parked(2, 0, 1);
        parked(3, 0, 2);
        ParallelProcess first = running(0, START, 0);
        assertNull(hazard(running(1, 1, 6)));
        assertSame(first, hazard(running(1, 1, 6), Prediction.EVENTS));
    }

    private void build(String model) {
        Image image = Designs.compile(Designs.of(model), Optimization.FULL, Scheduler.OUT_OF_ORDER);
        processes.clear();
        for (Forecast.Itinerary itinerary : image.forecast().itineraries()) {
            ParallelProcess process = new ParallelProcess();
            process.number = processes.size();
            process.sites = itinerary.sites().toArray(new Forecast.Site[0]);
            process.advances = image.forecast().tables().get(itinerary.table()).advances();
            processes.add(process);
        }
        gates = Gate.forDomains(image.domains().size(), processes);
    }

    private ParallelProcess running(int number, int site, long nanoseconds) {
        ParallelProcess process = processes.get(number);
        process.position = site + 1;
        process.time = 1000 * nanoseconds;
        process.boundTime = process.time;
        process.status = Status.RUNNING;
        return process;
    }

    private void parked(int number, int site, long nanoseconds) {
        ParallelProcess process = running(number, site, nanoseconds);
        process.status = Status.PARKED;
        process.gate = gateOf(process);
    }

    private ParallelProcess hazard(ParallelProcess asker, Prediction... switchedOff) {
        Set<Prediction> predictions = EnumSet.allOf(Prediction.class);
        predictions.removeAll(List.of(switchedOff));
        processes.forEach(process -> process.searchedBy = 0);
        Arrays.stream(gates).forEach(gate -> gate.searchedBy = 0);
        return new HazardSearch(predictions).findHazard(asker, gateOf(asker));
    }

    private Gate gateOf(ParallelProcess process) {
        return gates[process.site().domains().get(0)];
    }
}
