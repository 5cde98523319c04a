package dev.ortho.simulator.parallel;

import dev.ortho.simulator.runtime.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The processes that can move, by key, and the gates that some of them wait at. The lowest key can always go, so the
 * engine cannot stall. Every method needs the engine's lock.
 */
final class Agenda {
    final HazardSearch search;

    /** Every process that has a bound. */
    private final ProcessHeap active = ProcessHeap.ofActive();

    /** For each worker, the ready processes that are at home there. */
    private final ProcessHeap[] ready;

    private final List<ParallelProcess> running = new ArrayList<>();
    private final @Nullable Meter meter;

    /** While one thread runs the processes in the order of their keys, there are no queues, and no gate is closed. */
    private boolean inOrder;

    private long reviews;

    Agenda(Workers workers, @Nullable Meter meter) {
        this.meter = meter;
        search = new HazardSearch(workers.predictions());
        ready = new ProcessHeap[workers.threads()];
        Arrays.setAll(ready, worker -> ProcessHeap.queue());
    }

    /** The process with the lowest bound. */
    @Nullable
    ParallelProcess first() {
        return active.first();
    }

    /** Nothing can happen any more at a key below this one. */
    Key frontier() {
        ParallelProcess first = active.first();
        return first == null ? Key.NEVER : first.bound();
    }

    List<ParallelProcess> running() {
        return running;
    }

    @Nullable
    ParallelProcess firstReadyAt(int worker) {
        return ready[worker].first();
    }

    /** The process can move at its own stamp. */
    void makeReady(ParallelProcess process) {
        makeReady(process, process.time, process.tick);
    }

    void makeReady(ParallelProcess process, long time, long tick) {
        setBound(process, time, tick);
        process.status = Status.READY;
        join(process, ready[process.home]);
    }

    /** Takes a process out of the queue that it is in. It keeps its bound. */
    void leaveQueue(ParallelProcess process) {
        if (process.queue != null) {
            process.queue.remove(process);
            process.queue = null;
        }
    }

    void start(ParallelProcess process) {
        leaveQueue(process);
        process.status = Status.RUNNING;
        running.add(process);
    }

    /** Files a process whose slice has ended under what it now waits for. */
    void file(ParallelProcess process) {
        if (!inOrder) {
            running.remove(process);
        }
        process.status = process.next;
        switch (process.next) {
            case READY -> makeReady(process);
            case THROWN -> setBound(process, process.time, process.tick);
            case GATED -> enqueue(process, process.time, process.tick);
            case WATCHING -> {
                Link link = process.gate == null ? null : process.gate.link;
                long deadline = link == null ? process.deadline : link.firstArrival();
                if (deadline == ParallelProcess.NO_DEADLINE) {
                    active.remove(process);
                } else {
                    enqueue(process, deadline, process.firstTick());
                }
            }
            case ON_RING -> {
                Ring ring = Objects.requireNonNull(process.ring);
                if (ring.startWaiting(process)) {
                    active.remove(process);
                } else {
                    ring.makeReady(process, this);
                }
            }
            default -> active.remove(process);
        }
        movedOn(process);
    }

    /** Takes note of how far a running process has come. */
    void refresh(ParallelProcess process) {
        long time = process.sampleTime();
        long tick = process.sampleTick();
        if (Key.isBefore(process.boundTime, process.boundTick, time, tick)) {
            setBound(process, time, tick);
        }
        movedOn(process);
    }

    void refreshAll() {
        for (int i = 0; i < running.size(); i++) {
            refresh(running.get(i));
        }
    }

    /** Whether a running process may pass the gate at once. */
    boolean mayPass(ParallelProcess process, Gate gate) {
        refresh(process);
        ParallelProcess head = gate.queue.first();
        return (head == null || process.isBoundBefore(head)) && findHazard(process, gate) == null;
    }

    /** Lets a watcher test its condition again, at its first turn after the present one of a running process. */
    void wake(ParallelProcess watcher, int domain, ParallelProcess changer) {
        Gate gate = watcher.gate;
        if (gate != null && gate.domain == domain) {
            wakeAt(watcher, gate, changer.time, watcher.turnAfter(changer));
        }
    }

    /** The same at any stamp, if the process is watching behind this gate. */
    void wakeAt(ParallelProcess watcher, Gate gate, long time, long tick) {
        // A list may still name it for a medium that it no longer waits for, and that another changes out of order.
        if (watcher.status == Status.WATCHING
                && watcher.gate == gate
                && Key.isBefore(watcher.time, watcher.tick, time, tick)
                && (!watcher.hasBound() || Key.isBefore(time, tick, watcher.boundTime, watcher.boundTick))) {
            enqueue(watcher, time, tick);
        }
    }

    /** Begins or ends a stretch in which one thread runs everything in order. No process may be running. */
    void keepOrder(boolean ordered) {
        inOrder = ordered;
        List<ParallelProcess> processes = active.toList();
        for (ParallelProcess process : processes) {
            if (ordered) {
                leaveQueue(process);
                process.holdsBack.forEach(gate -> gate.heldBackBy = null);
                process.holdsBack.clear();
            } else if (process.status == Status.READY) {
                join(process, ready[process.home]);
            } else if (process.status != Status.THROWN) {
                enqueue(process, process.boundTime, process.boundTick);
            }
        }
    }

    private void enqueue(ParallelProcess process, long time, long tick) {
        setBound(process, time, tick);
        if (!inOrder) {
            Gate gate = Objects.requireNonNull(process.gate);
            join(process, gate.queue);
            if (gate.queue.first() == process) {
                examine(gate);
            }
        }
    }

    private void movedOn(ParallelProcess process) {
        // A gate that is still held back joins the end of the list again, once.
        reviews++;
        for (int left = process.holdsBack.size(); left > 0; left--) {
            Gate gate = process.holdsBack.remove();
            if (gate.heldBackBy == process && gate.reviewedIn != reviews) {
                gate.reviewedIn = reviews;
                gate.heldBackBy = null;
                ParallelProcess head = gate.queue.first();
                examine(gate);
                process.futileReports = gate.queue.first() == head ? process.futileReports : 0;
            }
        }
    }

    /** Lets the first in the queue pass for as long as it may, and notes whom the queue then waits for. */
    private void examine(Gate gate) {
        for (ParallelProcess head = gate.queue.first(); head != null; head = gate.queue.first()) {
            ParallelProcess hazard = findHazard(head, gate);
            if (meter != null) {
                meter.examined(gate, head, hazard, search);
            }
            if (hazard != null) {
                if (gate.heldBackBy != hazard) {
                    gate.heldBackBy = hazard;
                    hazard.holdsBack.add(gate);
                }
                hazard.wanted = true;
                return;
            }
            gate.heldBackBy = null;
            leaveQueue(head);
            head.catchUp();
            head.notePassed(gate.domain);
            makeReady(head);
        }
    }

    private @Nullable ParallelProcess findHazard(ParallelProcess process, Gate gate) {
        return active.first() == process ? null : search.findHazard(process, gate);
    }

    private void join(ParallelProcess process, ProcessHeap queue) {
        if (!inOrder) {
            process.queue = queue;
            queue.put(process);
        }
    }

    private void setBound(ParallelProcess process, long time, long tick) {
        process.boundTime = time;
        process.boundTick = tick;
        active.put(process);
    }
}
