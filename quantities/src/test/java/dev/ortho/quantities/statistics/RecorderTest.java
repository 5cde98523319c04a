package dev.ortho.quantities.statistics;

import static dev.ortho.quantities.Observer.IDLE;
import static dev.ortho.quantities.Observer.SWITCHING;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.ir.Edge;
import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.results.Distribution;
import dev.ortho.quantities.results.Resource;
import dev.ortho.quantities.results.Results;
import dev.ortho.quantities.samples.Detail;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RecorderTest {
    private static final int A = 0;
    private static final int B = 1;
    private static final int CPU = 2;
    private static final int OTHER = 3;
    private static final int FIFO = 4;

    private final Recorder recorder = new Recorder(
            new Catalog(
                    List.of(
                            new Catalog.Item("a", "P", Catalog.Kind.PROCESS),
                            new Catalog.Item("b", "P", Catalog.Kind.PROCESS),
                            new Catalog.Item("cpu", "Q", Catalog.Kind.MANAGER),
                            new Catalog.Item("other", "Q", Catalog.Kind.MANAGER),
                            new Catalog.Item("fifo", "F", Catalog.Kind.MEDIUM)),
                    List.of(
                            new Catalog.Probe(FIFO, "read", Edge.BEG, true),
                            new Catalog.Probe(FIFO, "read", Edge.END, true)),
                    List.of()),
            new Detail(1000, 16));

    private void issue(int manager, int process, long time) {
        recorder.issued(manager, process, time, Double.NaN);
    }

    @Test
    void waitingIsTheTimePendingLessTheTimeServed() {
        recorder.requested(CPU, A, 0);
        recorder.serving(CPU, A, 0);
        recorder.requested(CPU, B, 10);
        recorder.serving(CPU, SWITCHING, 10);
        recorder.serving(CPU, B, 12);
        issue(CPU, B, 32);
        recorder.serving(CPU, SWITCHING, 32);
        recorder.serving(CPU, A, 34);
        issue(CPU, A, 50);
        recorder.serving(CPU, IDLE, 50);

        Resource cpu = recorder.finish(100, true).resources().get(0);
        assertEquals(
                List.of(
                        new Resource.User("a", List.of(), 1, 26, 24, 50),
                        new Resource.User("b", List.of(), 1, 20, 2, 22)),
                cpu.users());
        assertEquals(List.of(46L, 4L, 2L), List.of(cpu.served(), cpu.switching(), cpu.requests()));
        assertEquals(0.5, cpu.utilization());
        assertEquals(26, cpu.waiting());
        Timelines.OfUser a = recorder.timelines(100).resources().get(0).users().get(0);
        assertEquals(List.of(0L, 10L, 34L, 50L), a.served().times());
        assertEquals(List.of(10L, 34L), a.waiting().times());
    }

    @Test
    void aSilentManagerServesItsOldestRequestUpToTheEnd() {
        recorder.requested(CPU, B, 0);
        recorder.requested(CPU, A, 5);
        issue(CPU, B, 20);
        recorder.requested(CPU, B, 20);
        assertEquals(
                List.of(
                        new Resource.User("a", List.of(), 1, 10, 15, 0),
                        new Resource.User("b", List.of(), 2, 20, 10, 20)),
                recorder.finish(30, true).resources().get(0).users());
    }

    @Test
    void aManagerThatSpeaksLateServedNobodyBefore() {
        recorder.requested(CPU, A, 0);
        recorder.serving(CPU, A, 30);
        issue(CPU, A, 40);
        recorder.serving(CPU, IDLE, 40);
        assertEquals(
                List.of(new Resource.User("a", List.of(), 1, 10, 30, 40)),
                recorder.finish(40, true).resources().get(0).users());
    }

    @Test
    void aManagerWhoseRequestsTakeNoTimeIsAMeter() {
        recorder.requested(OTHER, A, 7);
        issue(OTHER, A, 7);
        Results results = recorder.finish(10, true);
        assertEquals(List.of(new Results.Meter("cpu", "Q", 0), new Results.Meter("other", "Q", 1)), results.meters());
        assertEquals(Optional.empty(), results.bottleneck());
    }

    @Test
    void aSilentMeterBesideAProcessorStaysAMeter() {
        shareAnEvent(() -> recorder.serving(CPU, A, 0));
    }

    @Test
    void anIdleMeterBesideASilentProcessorStaysAMeter() {
        shareAnEvent(() -> recorder.serving(OTHER, IDLE, 0));
    }

    private void shareAnEvent(Runnable resolve) {
        recorder.requested(CPU, A, 0);
        recorder.requested(OTHER, A, 0);
        resolve.run();
        issue(CPU, A, 10);
        issue(OTHER, A, 10);
        Results results = recorder.finish(10, true);
        assertEquals(List.of(new Results.Meter("other", "Q", 1)), results.meters());
        assertEquals(1, results.bottleneck().orElseThrow().utilization());
    }

    @Test
    void aManagerThatStarvesAProcessIsAResource() {
        recorder.requested(CPU, A, 2);
        recorder.serving(CPU, IDLE, 2);
        Resource cpu = recorder.finish(10, true).resources().get(0);
        assertEquals(List.of(0.0, 8.0), List.of(cpu.utilization(), cpu.waiting()));
    }

    @Test
    void theBottleneckIsTheBusiestResource() {
        recorder.requested(CPU, A, 0);
        recorder.requested(OTHER, B, 0);
        issue(CPU, A, 4);
        issue(OTHER, B, 6);
        assertEquals(
                "other", recorder.finish(10, true).bottleneck().orElseThrow().path());
    }

    @Test
    void aFillCountsByHowLongItLasts() {
        recorder.fillChanged(FIFO, 4, 10);
        recorder.fillChanged(FIFO, -2, 10);
        recorder.fillChanged(FIFO, -1, 30);
        recorder.fillChanged(FIFO, -1, 40);
        assertEquals(
                List.of(new Results.Buffer("fifo", "F", 4, 2, 0.5, 70, 20)),
                recorder.finish(100, true).buffers());
    }

    @Test
    void overlappingRunsOfAnActionArePairedByProcess() {
        recorder.event(0, A, 0);
        recorder.event(0, B, 1);
        recorder.event(1, B, 3);
        recorder.event(1, A, 10);
        recorder.event(0, A, 10);
        Distribution duration = recorder.finish(50, true).actions().get(0).duration();
        assertEquals(List.of(2L, 2L, 10L), List.of(duration.count(), duration.min(), duration.max()));
    }

    @Test
    void aFigureKeepsItsLastValue() {
        recorder.measured(FIFO, "hits", 1, 0);
        recorder.measured(CPU, "energy", 2, 0);
        recorder.measured(FIFO, "hits", 3, 5);
        assertEquals(
                List.of(new Results.Figure("cpu", "energy", 2), new Results.Figure("fifo", "hits", 3)),
                recorder.finish(5, true).figures());
    }
}
