package dev.ortho.simulator.parallel;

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

    /** Nothing at or beyond this key runs. */
    private Key horizon = Key.NEVER;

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
        agenda.running().forEach(process -> process.wanted = true);
    }

    /** The lowest key at home, or else the lowest anywhere. */
    @Nullable
    ParallelProcess pick(int worker) {
        ParallelProcess best = runnableAt(worker);
        if (best != null) {
            return best;
        }
        for (int i = 0; i < workers; i++) {
            ParallelProcess other = runnableAt(i);
            if (other != null && (best == null || other.bound().isBefore(best.bound()))) {
                best = other;
            }
        }
        return best;
    }

    /** Wakes the idle workers if one of them could run something. */
    void offerWork() {
        if (crew.hasIdle() && pick(0) != null) {
            crew.announce();
        }
    }

    boolean mayRun(ParallelProcess process) {
        return isWithinHorizon(process.bound()) && !isThrottled(process);
    }

    /** Whether a running process should go on, rather than give its thread to an earlier one. */
    boolean mayKeepRunning(ParallelProcess process) {
        ParallelProcess rival = crew.hasIdle() ? null : runnableAt(process.home);
        return mayRun(process)
                && (!process.onStandIn || agenda.first() == process)
                && (rival == null || process.bound().isBefore(rival.bound()));
    }

    /** Whether the engine must hear of the process's next change of stamp. */
    boolean needsWatching(ParallelProcess process) {
        return synchronous || process.onStandIn || !process.holdsBack.isEmpty();
    }

    private @Nullable ParallelProcess runnableAt(int worker) {
        for (ParallelProcess process : agenda.readyAt(worker)) {
            if (!isWithinHorizon(process.bound())) {
                break;
            } else if (!isThrottled(process)) {
                return process;
            }
        }
        return null;
    }

    private boolean isWithinHorizon(Key key) {
        return key.time() <= until && key.isBefore(horizon) && (!synchronous || key.hasStampOf(agenda.frontier()));
    }

    private boolean isThrottled(ParallelProcess process) {
        return journal.bytes() > THROTTLE_BYTES && process.bufferedBytes > 0 && agenda.first() != process;
    }
}
