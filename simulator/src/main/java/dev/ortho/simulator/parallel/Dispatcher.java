package dev.ortho.simulator.parallel;

import dev.ortho.simulator.runtime.Crew;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides which process may run, and on which worker. A process stays with its worker, beside its neighbours, unless
 * another worker has nothing to do. Every method needs the engine's lock.
 */
final class Dispatcher {
    /** From this many buffered bytes on, a process with buffered effects runs only when it is first. */
    static final long THROTTLE_BYTES = 16 << 20;

    long until = Long.MAX_VALUE;

    private final Agenda agenda;
    private final Journal journal;
    private final Crew crew;
    private final int workers;
    private final boolean synchronous;

    /** Ready processes that are out of their queues, so that those behind them can be seen. */
    private final List<ParallelProcess> throttled = new ArrayList<>();

    /** Nothing at or beyond this key runs. */
    private Key horizon = Key.NEVER;

    private boolean paused;

    Dispatcher(Agenda agenda, Journal journal, Crew crew, int workers, boolean synchronous) {
        this.agenda = agenda;
        this.journal = journal;
        this.crew = crew;
        this.workers = workers;
        this.synchronous = synchronous;
    }

    /** The run ends at this key, or before. */
    void endAt(Key key) {
        horizon = key.isBefore(horizon) ? key : horizon;
        recall();
    }

    /** While paused, the workers start nothing, and give up their processes at the next change of stamp. */
    void pause(boolean pause) {
        paused = pause;
        throttled.forEach(this::requeue);
        throttled.clear();
        recall();
    }

    /** The lowest key at home, or else the lowest anywhere. */
    @Nullable
    ParallelProcess pick(int worker) {
        ParallelProcess best = runnableAt(worker);
        if (best != null) {
            return best;
        }
        for (int i = 0; i < workers; i++) {
            ParallelProcess other = i == worker ? null : runnableAt(i);
            if (other != null && (best == null || other.isBoundBefore(best))) {
                best = other;
            }
        }
        return best;
    }

    /** Wakes the idle workers if one of them could run something. */
    void offerWork() {
        if (crew.clock.hasIdle() && pick(0) != null) {
            crew.announce();
        }
    }

    boolean mayRun(ParallelProcess process) {
        return !paused && isWithinHorizon(process) && !isThrottled(process);
    }

    /** Whether a running process should go on, rather than give its thread to an earlier one. */
    boolean mayKeepRunning(ParallelProcess process) {
        ParallelProcess rival = crew.clock.hasIdle() ? null : runnableAt(process.home);
        return mayRun(process)
                && (!process.onStandIn || agenda.first() == process)
                && (rival == null || process.isBoundBefore(rival));
    }

    /** Whether the engine must hear of each of the process's changes of stamp. */
    boolean needsWatching(ParallelProcess process) {
        return synchronous || paused || process.onStandIn;
    }

    boolean isWithinHorizon(ParallelProcess process) {
        ParallelProcess first = synchronous ? Objects.requireNonNull(agenda.first()) : process;
        return process.boundTime <= until
                && Key.isBefore(
                        process.boundTime,
                        process.boundTick,
                        horizon.time(),
                        horizon.tick() + (process.number < horizon.number() ? 1 : 0))
                && process.boundTime == first.boundTime
                && process.boundTick == first.boundTick;
    }

    private void recall() {
        for (ParallelProcess process : agenda.running()) {
            process.patience = 0;
            process.wanted = true;
        }
    }

    private @Nullable ParallelProcess runnableAt(int worker) {
        if (paused) {
            return null;
        } else if (!throttled.isEmpty()) {
            throttled.removeIf(process -> !isThrottled(process) && requeue(process));
        }
        ParallelProcess process = agenda.firstReadyAt(worker);
        while (process != null && isThrottled(process)) {
            agenda.leaveQueue(process);
            throttled.add(process);
            process = agenda.firstReadyAt(worker);
        }
        return process != null && isWithinHorizon(process) ? process : null;
    }

    /** A stand-in may have taken the process meanwhile. */
    private boolean requeue(ParallelProcess process) {
        if (process.status == Status.READY) {
            agenda.makeReady(process, process.boundTime, process.boundTick);
        }
        return true;
    }

    private boolean isThrottled(ParallelProcess process) {
        return journal.bytes() > THROTTLE_BYTES && process.bufferedBytes > 0 && agenda.first() != process;
    }
}
