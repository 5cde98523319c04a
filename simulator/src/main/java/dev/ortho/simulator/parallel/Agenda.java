package dev.ortho.simulator.parallel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The processes that can move, by key, and the gates that some of them wait at. The lowest key can always go, so the
 * engine cannot stall. Every method needs the engine's lock.
 */
final class Agenda {
    /** Every process that has a bound. */
    private final TreeMap<Key, ParallelProcess> active = new TreeMap<>();

    /** For each worker, the ready processes that are at home there. */
    private final List<TreeMap<Key, ParallelProcess>> ready = new ArrayList<>();

    private final List<ParallelProcess> running = new ArrayList<>();
    private long searches;

    Agenda(int workers) {
        for (int i = 0; i < workers; i++) {
            ready.add(new TreeMap<>());
        }
    }

    /** The process with the lowest bound. */
    @Nullable
    ParallelProcess first() {
        Map.Entry<Key, ParallelProcess> first = active.firstEntry();
        return first == null ? null : first.getValue();
    }

    /** Nothing can happen any more at a key below this one. */
    Key frontier() {
        return active.isEmpty() ? Key.NEVER : active.firstKey();
    }

    List<ParallelProcess> running() {
        return running;
    }

    Collection<ParallelProcess> readyAt(int worker) {
        return ready.get(worker).values();
    }

    void makeReady(ParallelProcess process, Key key) {
        setBound(process, key);
        process.status = Status.READY;
        ready.get(process.home).put(key, process);
    }

    void start(ParallelProcess process) {
        ready.get(process.home).remove(process.bound());
        process.status = Status.RUNNING;
        running.add(process);
    }

    /** Files a process whose slice has ended under what it now waits for. */
    void file(ParallelProcess process) {
        running.remove(process);
        process.status = process.next;
        switch (process.next) {
            case READY -> makeReady(process, process.sampleKey());
            case THROWN -> setBound(process, process.sampleKey());
            case GATED -> enqueue(process, process.sampleKey());
            case WATCHING -> {
                setBound(process, null);
                if (process.deadline != null) {
                    enqueue(process, process.deadline);
                }
            }
            case ON_RING -> {
                Ring ring = Objects.requireNonNull(process.ring);
                if (ring.startWaiting(process)) {
                    setBound(process, null);
                } else {
                    makeReady(process, ring.keyAfterClaim(process));
                }
            }
            default -> setBound(process, null);
        }
        movedOn(process);
    }

    /** Brings the bound of a running process up to its stamp. */
    void refresh(ParallelProcess process) {
        Key key = process.sampleKey();
        if (process.bound().isBefore(key)) {
            setBound(process, key);
            movedOn(process);
        }
    }

    void refreshAll() {
        running.forEach(this::refresh);
    }

    /** Whether a running process may pass the gate at once. */
    boolean mayPass(ParallelProcess process, Gate gate) {
        refresh(process);
        Key key = process.sampleKey();
        return (gate.queue.isEmpty() || key.isBefore(gate.queue.firstKey()))
                && gate.findEarlier(process, key, ++searches) == null;
    }

    /** Lets a watcher test its condition again at its first turn after a change, which a process made at the key. */
    void wake(ParallelProcess watcher, int domain, Key change) {
        Gate gate = watcher.gate;
        if (watcher.status == Status.WATCHING && gate != null && gate.domain == domain) {
            if (watcher.bound != null) {
                gate.queue.remove(watcher.bound);
            }
            watcher.status = Status.GATED;
            enqueue(watcher, watcher.turnAfter(change));
        }
    }

    private void enqueue(ParallelProcess process, Key key) {
        Gate gate = Objects.requireNonNull(process.gate);
        setBound(process, key);
        gate.queue.put(key, process);
        if (gate.queue.firstKey().equals(key)) {
            examine(gate);
        }
    }

    private void movedOn(ParallelProcess process) {
        if (!process.holdsBack.isEmpty()) {
            List<Gate> gates = List.copyOf(process.holdsBack);
            process.holdsBack.clear();
            for (Gate gate : gates) {
                if (gate.heldBackBy == process) {
                    gate.heldBackBy = null;
                    examine(gate);
                }
            }
        }
    }

    /** Lets the first in the queue pass if it may, and notes whom the queue then waits for. */
    private void examine(Gate gate) {
        Map.Entry<Key, ParallelProcess> head = gate.queue.firstEntry();
        if (head == null) {
            return;
        }
        ParallelProcess process = head.getValue();
        Key key = head.getKey();
        ParallelProcess earlier = gate.findEarlier(process, key, ++searches);
        if (earlier == null) {
            gate.queue.pollFirstEntry();
            if (process.sampleKey().isBefore(key)) {
                process.setStamp(key.time(), key.tick());
            }
            process.passed = gate.domain;
            makeReady(process, key);
            earlier = process;
        }
        if (!gate.queue.isEmpty() && gate.heldBackBy != earlier) {
            gate.heldBackBy = earlier;
            earlier.holdsBack.add(gate);
            earlier.wanted = true;
        }
    }

    private void setBound(ParallelProcess process, @Nullable Key key) {
        if (process.bound != null) {
            active.remove(process.bound);
        }
        process.bound = key;
        if (key != null) {
            active.put(key, process);
        }
    }
}
