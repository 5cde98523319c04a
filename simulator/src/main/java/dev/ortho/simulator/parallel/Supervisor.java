package dev.ortho.simulator.parallel;

import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.EngineLock;
import dev.ortho.simulator.runtime.Governor;
import dev.ortho.simulator.runtime.Workers;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * What the thread that started the run does meanwhile. It commits effects, sees to it that the first process gets a
 * thread whatever the workers are caught in, and runs the processes itself while the workers do not pay.
 */
final class Supervisor {
    /** How often it looks. It also catches a gate that has missed a process moving on, which is rare. */
    private static final long ROUND_NANOS = 50_000_000;

    private static final long SHORT_ROUND_NANOS = 5_000_000;
    private static final long POLL_NANOS = 100_000;

    /** If the first process gets no worker for this long, all of them may be in endless loops. */
    private static final long STARVED_NANOS = 200_000_000;

    private static final int STEPS_PER_LOOK = 64;

    /** About how far the run has come. */
    volatile long time;

    private final ParallelEngine engine;
    private final EngineLock lock;
    private final Agenda agenda;
    private final Dispatcher dispatcher;
    private final Committer committer;
    private final @Nullable Governor governor;
    private final boolean looksOften;

    /** Without a governor, the workers always run. */
    Supervisor(ParallelEngine engine, EngineLock lock, @Nullable Governor governor, boolean hasGates) {
        this.engine = engine;
        this.lock = lock;
        this.governor = governor;
        agenda = engine.agenda;
        dispatcher = engine.dispatcher;
        committer = engine.committer;
        looksOften = hasGates || governor != null;
    }

    /** Returns when the run has ended. It needs the engine's lock. */
    Ending supervise(Workers workers) {
        Key starved = Key.NEVER;
        long waited = 0;
        long warmUpEnd = System.nanoTime() + (governor == null ? 0 : workers.warmUpNanos());
        int started = 0;
        while (true) {
            for (int wanted = System.nanoTime() - warmUpEnd < 0 ? 1 : workers.threads(); started < wanted; started++) {
                engine.startWorker(started);
            }
            if (governor != null && started == workers.threads() && governor.prefersOneThread()) {
                takeOver(governor);
            }
            committer.commit();
            Ending ending = committer.ending();
            if (ending != null) {
                return ending;
            }
            ParallelProcess first = agenda.first();
            boolean waits = first != null && first.status == Status.READY;
            long round = looksOften || committer.hasStalledWorker() ? SHORT_ROUND_NANOS : ROUND_NANOS;
            waited = waits && agenda.frontier().compareTo(starved) == 0 ? waited + round : 0;
            starved = agenda.frontier();
            time = first == null ? time : Math.min(starved.time(), dispatcher.until);
            if (waited >= (committer.hasStalledWorker() ? round : STARVED_NANOS)) {
                waited = 0;
                engine.startStandIn();
            }
            lock.releasedFor(() -> LockSupport.parkNanos(engine.isDisturbed() ? POLL_NANOS : round));
        }
    }

    /** Nothing comes of it if a worker is in a long computation. */
    private void takeOver(Governor governor) {
        dispatcher.pause(true);
        for (long waited = 0; !isQuiet() && waited < SHORT_ROUND_NANOS; waited += POLL_NANOS) {
            lock.releasedFor(() -> LockSupport.parkNanos(POLL_NANOS));
        }
        governor.rest();
        if (isQuiet()) {
            keepOrder(true);
            runInOrder(governor);
            keepOrder(false);
        }
        dispatcher.pause(false);
        dispatcher.offerWork();
    }

    private boolean isQuiet() {
        return agenda.running().isEmpty() && !committer.isCommitting();
    }

    private void keepOrder(boolean ordered) {
        lock.keep(ordered);
        engine.inOrder = ordered;
        agenda.keepOrder(ordered);
    }

    private void runInOrder(Governor governor) {
        for (long steps = 1; ; steps++) {
            committer.commitIfAny();
            ParallelProcess first = agenda.first();
            if (first == null || first.status == Status.THROWN || !dispatcher.isWithinHorizon(first)) {
                return;
            }
            first.catchUp();
            first.status = Status.RUNNING;
            engine.step(first);
            agenda.file(first);
            if (steps % STEPS_PER_LOOK == 0) {
                time = Math.min(first.time, dispatcher.until);
                if (governor.prefersWorkers(steps)) {
                    return;
                }
            }
        }
    }
}
