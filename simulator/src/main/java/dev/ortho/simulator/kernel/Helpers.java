package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.ModelThreads;
import dev.ortho.simulator.runtime.Workers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;

/** The threads that run detached code, the oldest first. */
final class Helpers {
    /** Waking a thread costs the kernel several microseconds, so a helper waits for about ten times that awake. */
    private static final int SPINS = 3000;

    private final Workers workers;
    private final Runnable onFailure;

    /** It may hold jobs that the kernel has taken out of turn. */
    private final Queue<Backlog.Job> jobs = new ConcurrentLinkedQueue<>();

    private final Queue<Thread> sleepers = new ConcurrentLinkedQueue<>();
    private volatile boolean dismissed;

    Helpers(Workers workers, Runnable onFailure) {
        this.workers = workers;
        this.onFailure = onFailure;
    }

    void start() {
        for (int i = 1; i < workers.threads(); i++) {
            ModelThreads.create("ortho-helper", this::work).start();
        }
    }

    void offer(Backlog.Job job) {
        jobs.add(job);
        if (!sleepers.isEmpty()) {
            LockSupport.unpark(sleepers.poll());
        }
    }

    void dismiss() {
        dismissed = true;
        sleepers.forEach(LockSupport::unpark);
    }

    /** Runs the oldest job that nobody has taken, and gives whether there was one. */
    boolean runAny() {
        for (Backlog.Job job = jobs.poll(); job != null; job = jobs.poll()) {
            if (tryToRun(job)) {
                return true;
            }
        }
        return false;
    }

    /** Gives false if another thread has taken it. */
    boolean tryToRun(Backlog.Job job) {
        if (!job.take()) {
            return false;
        }
        workers.disturb();
        job.run(workers.profile());
        if (job.hasFailed()) {
            onFailure.run();
        }
        return true;
    }

    private void work() {
        int patience = workers.maySpin() ? SPINS : 0;
        for (int spins = 0; !dismissed; ) {
            if (runAny()) {
                spins = 0;
            } else if (spins++ < patience) {
                Thread.onSpinWait();
            } else {
                sleepers.add(Thread.currentThread());
                if (jobs.isEmpty() && !dismissed) {
                    LockSupport.park(this);
                }
                sleepers.remove(Thread.currentThread());
            }
        }
    }
}
