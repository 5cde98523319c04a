package dev.ortho.simulator.parallel;

import dev.ortho.simulator.runtime.DeferredEffects;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.EngineLock;
import dev.ortho.simulator.runtime.Stopped;
import dev.ortho.simulator.runtime.World;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Performs effects once everything before them is done, and ends the run when nothing is left. Whichever thread has
 * time does it, one at a time, and without the lock. The methods need the engine's lock unless they say otherwise.
 */
final class Committer {
    /** From this many buffered bytes on, busy workers commit; below it, the supervisor's rounds are enough. */
    private static final long COMMIT_BYTES = 1 << 16;

    /** A process that has buffered this many without suspending waits on its thread. */
    private static final long STALL_BYTES = 2 * Dispatcher.THROTTLE_BYTES;

    private static final long POLL_NANOS = 100_000;

    private final EngineLock lock;
    private final Agenda agenda;
    private final Journal journal;
    private final Dispatcher dispatcher;
    private final List<ParallelProcess> processes;
    private final Runnable onEnd;

    private boolean committing;
    private int stalledWorkers;
    private @Nullable Ending ending;

    Committer(
            EngineLock lock,
            Agenda agenda,
            Journal journal,
            Dispatcher dispatcher,
            List<ParallelProcess> processes,
            Runnable onEnd) {
        this.lock = lock;
        this.agenda = agenda;
        this.journal = journal;
        this.dispatcher = dispatcher;
        this.processes = processes;
        this.onEnd = onEnd;
    }

    /** Null while the run goes on. */
    @Nullable
    Ending ending() {
        return ending;
    }

    boolean hasWork() {
        return !committing && (journal.hasDue(agenda.frontier()) || isOver());
    }

    /** Whether a process is waiting for its turn on a worker's thread. */
    boolean hasStalledWorker() {
        return stalledWorkers > 0;
    }

    boolean isCommitting() {
        return committing;
    }

    Effects effectsOf(ParallelProcess process, World world) {
        return new DeferredEffects(world) {
            @Override
            protected void defer(int bytes, Runnable effect) {
                record(process, bytes, effect);
            }

            @Override
            protected void awaitTurn() {
                Committer.this.awaitTurn(process);
            }
        };
    }

    void commitIfAny() {
        if (journal.bytes() > 0 && journal.hasDue(agenda.frontier())) {
            commit();
        }
    }

    void commitIfFull() {
        if (journal.bytes() >= COMMIT_BYTES) {
            commit();
        }
    }

    void commit() {
        agenda.refreshAll();
        dispatcher.offerWork();
        if (committing) {
            return;
        }
        while (ending == null && journal.hasDue(agenda.frontier())) {
            List<Journal.Entry> due = journal.takeDue(agenda.frontier());
            committing = true;
            lock.releasedFor(() -> perform(due));
            committing = false;
            journal.retire(due);
            dispatcher.offerWork();
        }
        if (ending == null && isOver()) {
            end(result());
        }
    }

    /** Journals an effect of a running process. It takes the lock itself. */
    void record(ParallelProcess process, int bytes, Runnable effect) {
        ParallelProcess payer = Objects.requireNonNullElse(process.escort, process);
        if (lock.isKept() && payer == process) {
            // It is first, and all that came before has been committed.
            effect.run();
            return;
        }
        lock.lock();
        try {
            abandonIfOver();
            journal.add(process, payer, bytes, effect);
            commitIfFull();
            if (journal.bytes() > Dispatcher.THROTTLE_BYTES) {
                payer.patience = 0;
                payer.wanted = true;
            }
            if (payer.bufferedBytes <= STALL_BYTES) {
                return;
            }
        } finally {
            lock.unlock();
        }
        awaitTurn(payer);
    }

    /** Returns once all before the present action of a running process is committed. It takes the lock itself. */
    void awaitTurn(ParallelProcess process) {
        lock.lock();
        stalledWorkers++;
        try {
            commit();
            while (agenda.first() != process || committing || journal.hasDue(agenda.frontier())) {
                abandonIfOver();
                lock.releasedFor(() -> LockSupport.parkNanos(POLL_NANOS));
                commit();
            }
            abandonIfOver();
        } finally {
            stalledWorkers--;
            lock.unlock();
        }
    }

    /** Ends the run at once, unless it has ended. It takes the lock itself. */
    void end(Ending how) {
        lock.lock();
        try {
            if (ending == null) {
                ending = how;
                dispatcher.endAt(Key.START);
                onEnd.run();
            }
        } finally {
            lock.unlock();
        }
    }

    /** Exact once the run has ended by itself. Any thread may ask. */
    long steps() {
        long steps = 0;
        for (ParallelProcess process : processes) {
            steps += process.steps;
        }
        return steps;
    }

    private void abandonIfOver() {
        if (ending != null) {
            throw new Stopped();
        }
    }

    private void perform(List<Journal.Entry> due) {
        for (Journal.Entry entry : due) {
            try {
                entry.effect().run();
            } catch (RuntimeException | VirtualMachineError thrown) {
                end(Ending.thrown(thrown, entry.process(), entry.key().time(), 0));
                return;
            }
        }
    }

    private boolean isOver() {
        ParallelProcess first = agenda.first();
        return first == null || first.status == Status.THROWN || first.boundTime > dispatcher.until;
    }

    private Ending result() {
        ParallelProcess first = agenda.first();
        if (first == null) {
            long time = processes.stream().mapToLong(ParallelProcess::now).max().orElse(0);
            return Ending.of(Ending.Cause.QUIET, time, steps());
        } else if (first.thrown == null) {
            return Ending.of(Ending.Cause.UNTIL, dispatcher.until, steps());
        }
        long steps = 0;
        for (ParallelProcess process : processes) {
            steps += process.stepLog == null ? 0 : process.stepLog.countUpTo(first.bound());
        }
        return Ending.thrown(first.thrown, first, first.time, steps);
    }
}
