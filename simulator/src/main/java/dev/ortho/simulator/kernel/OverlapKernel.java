package dev.ortho.simulator.kernel;

import dev.ortho.quantities.Observer;
import dev.ortho.simulator.runtime.Chain;
import dev.ortho.simulator.runtime.DeferredEffects;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Jitter;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Profile;
import dev.ortho.simulator.runtime.Stopped;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.Workers;
import dev.ortho.simulator.runtime.World;
import java.util.List;
import java.util.Objects;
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

    private static final int JOBS_PER_COMMIT = 256;
    private static final long POLL_NANOS = 10_000;

    private final Workers workers;
    private final Backlog backlog;
    private final Team team;
    private final Effects deferred;
    private final ObserverLog log;
    private final Thread supervisor = Thread.currentThread();
    private volatile @Nullable Ending ownEnding;

    /** The process whose turn it is, or the host while managers resolve. */
    private ProcessState current;

    private int uncommittedJobs;

    /** The job that the next turn needs, while another thread runs it. */
    private Backlog.@Nullable Job needed;

    /** In a measured run, the kernel's own chain of dependences. */
    private final @Nullable Chain chain;

    // And since when it has been waiting for a job, with the team's slack at that time.
    private boolean isWaiting;
    private long waitStart;
    private long slackBefore;

    /** Prepares a run on the calling thread. The processes are by number. */
    public OverlapKernel(List<OverlapProcess> processes, Weave weave, World world, Workers workers) {
        super(processes, new OverlapProcess(), weave, world);
        this.workers = workers;
        Profile profile = workers.profile();
        chain = profile == null ? null : new Chain(profile);
        OverlapProcess host = (OverlapProcess) host();
        host.owner = this;
        processes.forEach(process -> process.owner = this);
        current = host;
        backlog = new Backlog(host);
        team = new Team(workers, this::keepOrder, backlog::commitUnlessBusy, () -> LockSupport.unpark(supervisor));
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

    /** The calling thread only looks on, since any of the others may be caught in a loop beyond a job that has failed. */
    @Override
    public Ending run(long last) {
        until = last;
        Thread.UncaughtExceptionHandler onFault =
                (dead, fault) -> finish(new Ending(Ending.Cause.FAILED, now, 0, fault, null));
        long warmUpEnd = System.nanoTime() + workers.warmUpNanos();
        Ending ending = null;
        while (ending == null) {
            team.growTo(System.nanoTime() - warmUpEnd < 0 ? 1 : workers.threads(), onFault);
            LockSupport.parkNanos(ROUND_NANOS);
            Ending own = ownEnding;
            backlog.commit();

            ending = backlog.ending() != null ? backlog.ending() : own;
        }
        team.dismiss();
        return ending;
    }

    private void keepOrder() {
        if (chain != null) {
            chain.resume();
        }
        Ending ending = proceed();
        while (ending == null) {
            // From the moment that the job is awaited, another thread may be the kernel.
            if (Objects.requireNonNull(needed).await()) {
                return;
            }
            ending = proceed();
        }
        charge();
        drain();
        finish(ending);
    }

    @Override
    boolean isPrepared(SequentialProcess next) {
        Backlog.Job job = ((OverlapProcess) next).job;
        if (job == null || job.isDone()) {
            return true;
        }
        if (workers.profile() != null && !isWaiting) {
            charge();
            isWaiting = true;
            waitStart = System.nanoTime();
            slackBefore = team.countIdle(0);
        }
        if (job.take()) {
            team.run(job);
            return true;
        }
        needed = job;
        return false;
    }

    private void finish(Ending ending) {
        ownEnding = ending;
        LockSupport.unpark(supervisor);
    }

    @Override
    void beforeTurn(SequentialProcess next) {
        OverlapProcess process = (OverlapProcess) next;
        if (process.job != null) {
            join(process.job);
            process.job = null;
        }
        current = process;
    }

    @Override
    void afterTurn(SequentialProcess last) {
        OverlapProcess process = (OverlapProcess) last;
        current = host();
        int table = process.takeDetaching();
        if (table >= 0) {
            fork(new Backlog.Job(process, table, now, steps, world));
        }
    }

    boolean mayDetach(boolean isLong) {
        Jitter jitter = workers.jitter();
        return team.size() > 1 && (jitter == null ? isLong : !jitter.preempts());
    }

    Effects effects() {
        return backlog.isEmpty() && log.isEmpty() ? world : deferred;
    }

    private void fork(Backlog.Job job) {
        log.cut();
        job.process().job = job;
        job.process().chain = charge();
        backlog.add(job);
        team.offer(job);
    }

    /** The job is done. */
    private void join(Backlog.Job job) {
        Profile profile = workers.profile();
        if (profile != null && chain != null) {
            if (isWaiting) {
                isWaiting = false;
                chain.resume();
                int part = job.process().part;
                profile.addLoss(
                        new Profile.Hold(part, -1, part, job.table, part),
                        System.nanoTime() - waitStart,
                        team.countIdle(0) - slackBefore);
            }
            chain.dependOn(job.process().chain);
        }
        if (job.hasFailed()) {
            drain();
        } else if (++uncommittedJobs == JOBS_PER_COMMIT) {
            uncommittedJobs = 0;
            backlog.commitUnlessBusy();
        }
        abandonIfOver();
    }

    /** Returns once the backlog is empty, or has ended the run. */
    private void drain() {
        log.cut();
        for (Backlog.Job job = backlog.commit(); job != null; job = backlog.commit()) {
            if (job.take()) {
                team.run(job);
            } else {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }

    private void abandonIfOver() {
        if (backlog.ending() != null) {
            throw new Stopped();
        }
    }

    private long charge() {
        return chain == null ? 0 : chain.charge();
    }
}
