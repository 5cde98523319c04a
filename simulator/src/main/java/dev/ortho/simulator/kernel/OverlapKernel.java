package dev.ortho.simulator.kernel;

import dev.ortho.quantities.Observer;
import dev.ortho.simulator.runtime.DeferredEffects;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Jitter;
import dev.ortho.simulator.runtime.ModelThreads;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Profile;
import dev.ortho.simulator.runtime.Stopped;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.Workers;
import dev.ortho.simulator.runtime.World;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The sequential kernel, with other threads running the private code of mapped actions. A process that begins such an
 * action arrives at its end at once, as it would have at the same key. The kernel goes on to charge the task, and needs
 * the code to have run only when the process next moves.
 */
public final class OverlapKernel extends SequentialKernel {
    private static final long ROUND_NANOS = 20_000_000;

    /** Beyond this much in the backlog, the kernel waits until it is empty. */
    private static final long MOST_BYTES = 64 << 20;

    private static final int JOBS_PER_COMMIT = 16;
    private static final int SPINS_PER_YIELD = 2000;

    private final Workers workers;
    private final Backlog backlog;
    private final Helpers helpers;
    private final Effects deferred;
    private final ObserverLog log;
    private final Thread supervisor = Thread.currentThread();
    private volatile @Nullable Ending ownEnding;

    /** The process whose turn it is, or the host while managers resolve. */
    private ProcessState current;

    private int uncommittedJobs;

    // In a measured run, the kernel's own chain of dependences, and when it was last brought up to date.
    private long chain;
    private long since;

    /** Prepares a run on the calling thread. The processes are by number. */
    public OverlapKernel(List<OverlapProcess> processes, Weave weave, World world, Workers workers) {
        super(processes, new OverlapProcess(), weave, world);
        this.workers = workers;
        OverlapProcess host = (OverlapProcess) host();
        host.owner = this;
        processes.forEach(process -> process.owner = this);
        current = host;
        backlog = new Backlog(host);
        helpers = new Helpers(workers, () -> LockSupport.unpark(supervisor));
        log = new ObserverLog(world.observer()) {
            @Override
            void defer(int bytes, Runnable calls) {
                postpone(bytes, calls);
            }
        };
        deferred = new DeferredEffects(world) {
            @Override
            protected void defer(int bytes, Runnable effect) {
                log.cut();
                postpone(bytes, effect);
            }

            @Override
            protected void awaitTurn() {
                drain();
                abandonIfOver();
            }

            @Override
            public Observer observer() {
                return log;
            }
        };
    }

    private void postpone(int bytes, Runnable effect) {
        backlog.add(current, now, bytes, effect);
        if (backlog.bytes() > MOST_BYTES) {
            drain();
        }
    }

    /** The order is kept on a thread of its own, which may be caught in a loop beyond a job that has failed. */
    @Override
    public Ending run(long until) {
        helpers.start();
        Thread keeper = ModelThreads.create("ortho-order", () -> {
            since = System.nanoTime();
            Ending ending = super.run(until);
            charge();
            drain();
            finish(ending);
        });
        keeper.setUncaughtExceptionHandler(
                (dead, fault) -> finish(new Ending(Ending.Cause.FAILED, now, 0, fault, null)));
        keeper.start();
        Ending ending = null;
        while (ending == null) {
            LockSupport.parkNanos(ROUND_NANOS);
            Ending own = ownEnding;
            backlog.commit();

            ending = backlog.ending() != null ? backlog.ending() : own;
        }
        helpers.dismiss();
        return ending;
    }

    private void finish(Ending ending) {
        ownEnding = ending;
        LockSupport.unpark(supervisor);
    }

    @Override
    void turn(SequentialProcess next) {
        OverlapProcess process = (OverlapProcess) next;
        if (process.job != null) {
            join(process.job);
            process.job = null;
        }
        long stepsIfLast = steps() + 1;
        current = process;
        super.turn(process);
        current = host();
        int table = process.takeDetaching();
        if (table >= 0) {
            fork(new Backlog.Job(process, table, now, stepsIfLast, world));
        }
    }

    boolean mayDetach(boolean isLong) {
        Jitter jitter = workers.jitter();
        return workers.threads() > 1 && (jitter == null ? isLong : !jitter.preempts());
    }

    Effects effects() {
        return backlog.isEmpty() && log.isEmpty() ? world : deferred;
    }

    private void fork(Backlog.Job job) {
        log.cut();
        job.process().job = job;
        job.process().chain = charge();
        backlog.add(job);
        helpers.offer(job);
    }

    private void join(Backlog.Job job) {
        charge();
        boolean mustWait = !job.isDone();
        long start = since;
        long idle = finish(job);
        Profile profile = workers.profile();
        if (profile != null) {
            since = System.nanoTime();
            chain = Math.max(chain, job.process().chain);
            if (mustWait) {
                int part = job.process().part;
                profile.addLoss(new Profile.Hold(part, -1, part, job.table, part), since - start, idle);
            }
        }
        if (job.hasFailed()) {
            drain();
        } else if (++uncommittedJobs == JOBS_PER_COMMIT) {
            uncommittedJobs = 0;
            backlog.commit();
        }
        abandonIfOver();
    }

    /** Runs the job, or others while a helper does. Gives for how long there was nothing to do, in a measured run. */
    private long finish(Backlog.Job job) {
        helpers.tryToRun(job);
        while (!job.isDone() && backlog.ending() == null) {
            if (!helpers.runAny()) {
                return await(job);
            }
        }
        return 0;
    }

    private long await(Backlog.Job job) {
        long start = workers.profile() == null ? 0 : System.nanoTime();
        backlog.commit();
        for (int spins = workers.maySpin() ? 0 : SPINS_PER_YIELD; !job.isDone() && backlog.ending() == null; spins++) {
            if (spins < SPINS_PER_YIELD) {
                Thread.onSpinWait();
            } else {
                spins = SPINS_PER_YIELD;
                LockSupport.parkNanos(1);
            }
        }
        return workers.profile() == null ? 0 : System.nanoTime() - start;
    }

    /** Returns once the backlog is empty, or has ended the run. */
    private void drain() {
        log.cut();
        for (Backlog.Job job = backlog.commit(); job != null; job = backlog.commit()) {
            finish(job);
        }
    }

    private void abandonIfOver() {
        if (backlog.ending() != null) {
            throw new Stopped();
        }
    }

    private long charge() {
        Profile profile = workers.profile();
        if (profile != null) {
            long at = System.nanoTime();
            chain += at - since;
            profile.addWork(at - since, chain);
            since = at;
        }
        return chain;
    }
}
