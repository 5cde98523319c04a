package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.DeferredEffects;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Handles;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Profile;
import dev.ortho.simulator.runtime.World;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The detached code that may not have run yet, and every effect that the kernel has had since the oldest of it, in the
 * order of their keys. Effects are performed only once all code before them has run without failing. Only the thread
 * that keeps the order adds to it.
 */
final class Backlog {
    /** What an entry weighs besides its data. */
    private static final int OVERHEAD = 64;

    private static final VarHandle NEXT = Handles.of(MethodHandles.lookup(), Entry.class, "next", Entry.class);

    private static final VarHandle STATE = Handles.of(MethodHandles.lookup(), Job.class, "state", int.class);

    static class Entry {
        final ProcessState process;
        final long time;

        final @Nullable Runnable effect;

        @Nullable
        Entry next;

        Entry(ProcessState process, long time, @Nullable Runnable effect) {
            this.process = process;
            this.time = time;
            this.effect = effect;
        }
    }

    /** The private code of one mapped action. */
    static final class Job extends Entry {
        private static final int WAITING = 0;
        private static final int TAKEN = 1;
        private static final int AWAITED = 2;
        private static final int DONE = 3;

        final int table;

        /** How many steps the run has made, if it ends here. */
        final long steps;

        private final World world;
        private List<Runnable> deferred = List.of();
        private @Nullable Throwable thrown;

        @SuppressWarnings("unused") // Through its handle.
        private int state;

        Job(OverlapProcess process, int table, long time, long steps, World world) {
            super(process, time, null);
            this.table = table;
            this.steps = steps;
            this.world = world;
        }

        OverlapProcess process() {
            return (OverlapProcess) process;
        }

        boolean isDone() {
            return (int) STATE.getAcquire(this) == DONE;
        }

        boolean hasFailed() {
            return thrown != null;
        }

        /** Gives whether the caller is the one to run it. */
        boolean take() {
            return (int) STATE.getAcquire(this) == WAITING && STATE.compareAndSet(this, WAITING, TAKEN);
        }

        /** Gives whether it is still running, in which case its thread is to go on with the kernel afterwards. */
        boolean await() {
            return STATE.compareAndSet(this, TAKEN, AWAITED);
        }

        /** Gives whether the kernel has come to await it. */
        boolean run(@Nullable Profile profile) {
            OverlapProcess own = process();
            long start = System.nanoTime();
            own.running = this;
            try {
                own.suspended = false;
                own.step();
            } catch (RuntimeException | VirtualMachineError failure) {
                thrown = failure;
            }
            own.running = null;
            long nanos = System.nanoTime() - start;
            own.noteDuration(table, nanos);
            if (profile != null) {
                own.chain += nanos;
                profile.addWork(nanos, own.chain);
            }
            return (int) STATE.getAndSet(this, DONE) == AWAITED;
        }

        Effects effects() {
            return new DeferredEffects(world) {
                @Override
                protected void defer(int bytes, Runnable effect) {
                    deferred = deferred.isEmpty() ? new ArrayList<>() : deferred;
                    deferred.add(effect);
                }

                @Override
                protected void awaitTurn() {
                    throw new IllegalStateException("detached code opens no file");
                }
            };
        }
    }

    /** The last entry that has been dealt with. */
    private volatile Entry committed;

    private volatile @Nullable Ending ending;
    private final ReentrantLock committing = new ReentrantLock();
    private Entry last;

    private long bytes;

    Backlog(ProcessState host) {
        last = new Entry(host, 0, null);
        committed = last;
    }

    /** How the run ended, if a job or an effect has ended it. */
    @Nullable
    Ending ending() {
        return ending;
    }

    boolean isEmpty() {
        return committed == last;
    }

    /** About how much has been added since the backlog was last empty. */
    long bytes() {
        return bytes;
    }

    void add(Job job) {
        append(job, 0);
    }

    void add(ProcessState process, long time, int size, Runnable effect) {
        append(new Entry(process, time, effect), size);
    }

    /**
     * Performs all effects that no unfinished job comes before. Any thread may call it.
     *
     * @return that job, or null if there is none or the run has ended
     */
    @Nullable
    Job commit() {
        committing.lock();
        return commitAndUnlock();
    }

    /** The same, but it leaves the work to a thread that is already at it. */
    void commitUnlessBusy() {
        if (committing.tryLock()) {
            commitAndUnlock();
        }
    }

    private @Nullable Job commitAndUnlock() {
        try {
            return performDue();
        } finally {
            committing.unlock();
        }
    }

    private @Nullable Job performDue() {
        Entry done = committed;
        Entry entry = next(done);
        while (entry != null && ending == null && !(entry instanceof Job job && !job.isDone())) {
            perform(entry);
            if (ending == null) {
                // An entry that has outlived a collection would otherwise keep all later ones alive.
                done.next = null;
                done = entry;
            }
            entry = next(entry);
        }
        committed = done;
        return ending == null ? (Job) entry : null;
    }

    private void perform(Entry entry) {
        try {
            if (entry instanceof Job job) {
                job.deferred.forEach(Runnable::run);
                if (job.thrown != null) {
                    ending = Ending.thrown(job.thrown, job.process, job.time, job.steps);
                }

            } else {
                Objects.requireNonNull(entry.effect).run();
            }
        } catch (RuntimeException | VirtualMachineError thrown) {
            ending = Ending.thrown(thrown, entry.process, entry.time, 0);
        }
    }

    private void append(Entry entry, int size) {
        bytes = (isEmpty() ? 0 : bytes) + size + OVERHEAD;
        NEXT.setRelease(last, entry);
        last = entry;
    }

    private static @Nullable Entry next(Entry entry) {
        return (Entry) NEXT.getAcquire(entry);
    }
}
