package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.IdleClock;
import dev.ortho.simulator.runtime.ModelThreads;
import dev.ortho.simulator.runtime.Workers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;

/**
 * The threads of an {@link OverlapKernel}. One at a time keeps the order, and the others run detached code, the oldest
 * first. When the kernel needs code that is still running, the thread that finishes that code goes on with the kernel.
 */
final class Team {
    private final Workers workers;
    private final Runnable kernel;
    private final Runnable chores;
    private final Runnable onFailure;

    /** It may hold jobs that the kernel has taken out of turn. */
    private final Queue<Backlog.Job> jobs = new ConcurrentLinkedQueue<>();

    private final Queue<Thread> sleepers = new ConcurrentLinkedQueue<>();
    private volatile int size;
    private volatile boolean dismissed;

    /** Only for a measured run. */
    private final IdleClock clock = new IdleClock();

    /** The kernel returns when it has ended, or must wait for a job. The chores are for a thread that finds none. */
    Team(Workers workers, Runnable kernel, Runnable chores, Runnable onFailure) {
        this.chores = chores;
        this.workers = workers;
        this.kernel = kernel;
        this.onFailure = onFailure;
    }

    /** Adds threads until there are so many. The first begins with the kernel. */
    void growTo(int wanted, Thread.UncaughtExceptionHandler onFault) {
        for (int next = size; next < wanted; next++) {
            boolean leads = next == 0;
            Thread thread = ModelThreads.create("ortho-worker", () -> work(leads));
            thread.setUncaughtExceptionHandler(onFault);
            size = wanted;
            thread.start();
        }
    }

    int size() {
        return size;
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

    /** Runs a job that the calling thread has taken, and gives whether the kernel was waiting for it. */
    boolean run(Backlog.Job job) {
        workers.disturb();
        boolean wasAwaited = job.run(workers.profile());
        if (job.hasFailed()) {
            onFailure.run();
        }
        return wasAwaited;
    }

    /** Changes the number of idle threads, and gives for how long there has been one. */
    synchronized long countIdle(int change) {
        clock.add(change);
        return clock.slackNanos();
    }

    private void work(boolean leads) {
        if (leads) {
            kernel.run();
        }
        while (!dismissed) {
            Backlog.Job job = jobs.poll();
            if (job == null) {
                chores.run();
                awaitJob();
            } else if (job.take() && run(job)) {
                kernel.run();
            }
        }
    }

    private void awaitJob() {
        if (workers.profile() != null) {
            countIdle(1);
        }
        if (!workers.spinFor(this::hasNews) && !workers.stayAwakeFor(this::hasNews)) {
            sleepers.add(Thread.currentThread());
            if (!hasNews()) {
                LockSupport.park(this);
            }
            sleepers.remove(Thread.currentThread());
        }
        if (workers.profile() != null) {
            countIdle(-1);
        }
    }

    private boolean hasNews() {
        return !jobs.isEmpty() || dismissed;
    }
}
