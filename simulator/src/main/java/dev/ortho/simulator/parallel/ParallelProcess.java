package dev.ortho.simulator.parallel;

import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.AwaitTable;
import dev.ortho.simulator.runtime.Blocked;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A process of the {@link ParallelEngine}. The methods here run on the worker that runs the process. */
public class ParallelProcess extends ProcessState {
    /** A process offers its worker to others after this many changes of stamp. */
    private static final int QUANTUM = 1024;

    private static final VarHandle TIME = handle("time");
    private static final VarHandle TICK = handle("tick");

    @SuppressWarnings("NullAway.Init") // Set by the engine before any code of the model runs.
    ParallelEngine engine;

    @SuppressWarnings("NullAway.Init") // As above.
    Effects effects;

    // The stamp. While the process runs, only it writes these, and others read them through sampleKey.
    long time;
    long tick;
    long steps;

    @Nullable
    StepLog stepLog;

    /** Asks the process to call the engine at its next change of stamp. */
    volatile boolean wanted;

    // Why the present slice ends. The engine acts on it once the stack has unwound.
    Status next = Status.READY;

    @Nullable
    Gate gate;

    @Nullable
    Ring ring;

    @Nullable
    Key deadline;

    /** The domain whose gate it has passed at its present key. */
    int passed = Image.NO_DOMAIN;

    boolean unparked;

    // Guarded by the engine's lock.
    Status status = Status.READY;

    /** No later action has a lower key, unless another process wakes this one. Null if it needs waking. */
    @Nullable
    Key bound;

    int home;

    /** Whether it runs on an extra thread, which it may keep only while it is first. */
    boolean onStandIn;

    long bufferedBytes;
    long visited;

    @Nullable
    Throwable thrown;

    /** The gates that wait for this process to move on. */
    final List<Gate> holdsBack = new ArrayList<>(0);

    private int quantum = QUANTUM;

    @Override
    public void step() {}

    @Override
    public final long now() {
        return time;
    }

    @Override
    public final boolean gate(int domain) {
        if (passed == domain || domain == Image.NO_DOMAIN || probing) {
            return true;
        }
        Gate closed = engine.gate(domain);
        if (engine.tryPass(this, closed)) {
            passed = domain;
            return true;
        }
        gate = closed;
        return suspend(Status.GATED);
    }

    @Override
    public final boolean delay(long duration) {
        return duration == 0 ? advance(time, tick + 1) : advance(deadline(duration), 0);
    }

    @Override
    public final void pass() {
        if (!moved) {
            moved = true;
            steps++;
            if (stepLog != null) {
                stepLog.add(time, tick);
            }
        }
    }

    @Override
    public final void block(MediumState medium) {
        if (probing) {
            throw new Blocked(medium, null, null);
        }
        if (medium.domain != Image.NO_DOMAIN) {
            medium.watch(this);
        }
        waitBehind(medium.domain, Status.WATCHING);
    }

    @Override
    public final void blockAt(AwaitTable await) {
        if (probing) {
            throw new Blocked(null, await, null);
        }
        if (await.domain != Image.NO_DOMAIN) {
            await.watch(this);
        }
        waitBehind(await.domain, Status.WATCHING);
    }

    @Override
    public final void blockUntil(AwaitTable await, long deadline) {
        if (await.domain == Image.NO_DOMAIN) {
            // No other process can change what the guards read.
            setStamp(deadline, 0);
            suspend(Status.READY);
        } else {
            blockAt(await);
            this.deadline = new Key(deadline, 0, number);
        }
    }

    /** Waits for a ring that has nothing to take. */
    final void blockOn(Ring empty) {
        if (probing) {
            throw new Blocked(empty, null, null);
        }
        ring = empty;
        suspend(Status.ON_RING);
    }

    @Override
    public final void touch(MediumState medium) {
        if (medium.watcher != null) {
            engine.wakeWatchers(this, medium);
        }
    }

    @Override
    public final boolean park(MediumState medium) {
        if (unparked) {
            unparked = false;
            pass();
            return true;
        } else if (probing) {
            throw new Blocked(medium, null, null);
        } else if (medium.parking().wasUnparkedAt(time, tick)) {
            unparked = true;
            return advance(time, tick + 1) && park(medium);
        }
        medium.parking().parked.add(this);
        waitBehind(medium.domain, Status.PARKED);
        return false;
    }

    @Override
    public final void unparkAll(MediumState medium) {
        medium.parking().unparkedAt(time, tick);
        if (medium.parking().parked.size() > 0) {
            engine.release(medium.parking().parked, time, tick + 1);
        }
    }

    @Override
    public final Effects effects() {
        return effects;
    }

    /** Moves to a later stamp, and gives whether the process may go on there without suspending. */
    final boolean advance(long newTime, long newTick) {
        setStamp(newTime, newTick);
        if (wanted || --quantum <= 0 || newTime > engine.dispatcher.until) {
            quantum = QUANTUM;
            return engine.checkIn(this) || suspend(Status.READY);
        }
        return true;
    }

    /** The order of the stores keeps every mixture that {@link #sampleKey} can see at or below the new stamp. */
    final void setStamp(long newTime, long newTick) {
        if (newTime != time) {
            TICK.setRelease(this, 0L);
            TIME.setRelease(this, newTime);
        }
        TICK.setRelease(this, newTick);
        moved = false;
        passed = Image.NO_DOMAIN;
    }

    /** Its first turn after that of another process. */
    Key turnAfter(Key change) {
        return new Key(change.time(), number < change.number() ? change.tick() + 1 : change.tick(), number);
    }

    /** The bound of a process that has one. */
    final Key bound() {
        return Objects.requireNonNull(bound);
    }

    /** A lower bound on the key, for any thread. */
    final Key sampleKey() {
        long sampledTime = (long) TIME.getAcquire(this);
        return new Key(sampledTime, (long) TICK.getAcquire(this), number);
    }

    private void waitBehind(int domain, Status waiting) {
        gate = domain == Image.NO_DOMAIN ? null : engine.gate(domain);
        deadline = null;
        suspend(waiting);
    }

    private boolean suspend(Status why) {
        next = why;
        suspended = true;
        return false;
    }

    private static VarHandle handle(String field) {
        try {
            return MethodHandles.lookup().findVarHandle(ParallelProcess.class, field, long.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(field, e);
        }
    }
}
