package dev.ortho.simulator.parallel;

import dev.ortho.simulator.image.Forecast;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.AwaitTable;
import dev.ortho.simulator.runtime.Blocked;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.Handles;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** A process of the {@link ParallelEngine}. The methods here run on the worker that runs the process. */
public class ParallelProcess extends ProcessState {
    static final long NO_DEADLINE = -1;

    /** A process offers its worker to others after this many changes of stamp. */
    private static final int QUANTUM = 1024;

    private static final Forecast.Site[] NO_SITES = {};
    private static final VarHandle TIME = Handles.of(MethodHandles.lookup(), ParallelProcess.class, "time", long.class);
    private static final VarHandle TICK = Handles.of(MethodHandles.lookup(), ParallelProcess.class, "tick", long.class);
    private static final VarHandle POSITION =
            Handles.of(MethodHandles.lookup(), ParallelProcess.class, "position", int.class);

    @SuppressWarnings("NullAway.Init") // Set by the engine before any code of the model runs.
    ParallelEngine engine;

    @SuppressWarnings("NullAway.Init") // As above.
    Effects effects;

    Forecast.Site[] sites = NO_SITES;
    long @Nullable [] advances;

    @Nullable
    Meter meter;

    // The stamp, and the site that it has last come to, plus one. While it runs, only it writes these.
    long time;
    long tick;
    int position;

    long steps;

    @Nullable
    StepLog stepLog;

    /** For a companion, the process that runs it. */
    @Nullable
    ParallelProcess escort;

    /** Asks the process to call the engine when it moves on, after letting so many occasions go by. */
    volatile boolean wanted;

    int patience;

    // Why the present slice ends. The engine acts on it once the stack has unwound.
    Status next = Status.READY;

    @Nullable
    Gate gate;

    @Nullable
    Ring ring;

    long deadline = NO_DEADLINE;
    boolean unparked;

    // Guarded by the engine's lock.
    Status status = Status.READY;

    // No later action has a lower stamp, unless another process wakes this one. One that needs waking has no bound.
    long boundTime;
    long boundTick;
    int activeIndex = ProcessHeap.ABSENT;
    int queueIndex = ProcessHeap.ABSENT;

    @Nullable
    ProcessHeap queue;

    int home;

    /** Whether it runs on an extra thread, which it may keep only while it is first. */
    boolean onStandIn;

    long bufferedBytes;

    @Nullable
    Throwable thrown;

    /** The gates that wait for this process to move on, and how often it has reported since one of them opened. */
    final ArrayDeque<Gate> holdsBack = new ArrayDeque<>(0);

    int futileReports;

    // What a hazard search has noted: if the process is woken below the limit, that leads to an access of the origin.
    long searchedBy;
    long limitTime;
    long limitTick;
    int searchSite;

    @Nullable
    ParallelProcess searchOrigin;

    // What it has been let through a gate for, at its present key.
    private int passed = Image.NO_DOMAIN;
    private long passedReads;
    private long passedWrites;

    private int quantum = QUANTUM;

    @Override
    public void step() {}

    @Override
    public final long now() {
        return time;
    }

    /** The process has come to a site, and has left the one before. */
    public final void at(int site) {
        if (meter != null) {
            meter.endAccess(this);
        }
        POSITION.setRelease(this, site + 1);
    }

    /** The same for a private computation, which a gate should not wait out if it need not. */
    public final void work(int site) {
        at(site);
        if (wanted && --patience < 0 && !isCompanion()) {
            engine.checkIn(this);
        }
    }

    @Override
    public final boolean gate(int domain) {
        if (engine.inOrder || domain == Image.NO_DOMAIN || probing) {
            return true;
        }
        HazardSearch search = engine.agenda.search;
        if (passed != domain
                || (search.readsOf(this) & ~passedReads) != 0
                || (search.writesOf(this) & ~passedWrites) != 0) {
            gate = engine.gate(domain);
            if (!engine.tryPass(this, gate)) {
                return suspend(Status.GATED);
            }
            notePassed(domain);
        }
        if (meter != null) {
            meter.beginAccess(this, domain);
        }
        return true;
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
        checkProbe(medium);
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
            for (MediumState medium : await.watched) {
                medium.watch(this);
            }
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
            this.deadline = deadline;
        }
    }

    /** Waits for a ring that has nothing to take. */
    final void blockOn(Ring empty) {
        checkProbe(empty);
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

    /** Of the two, the one that arrived last keeps its stamp, and the other moves at its next turn. */
    @Override
    public final boolean escort(ProcessState companion) {
        ParallelProcess task = (ParallelProcess) companion;
        boolean waited = Key.isBefore(time, tick, task.time, number < task.number ? task.tick + 1 : task.tick);
        long laterTime = task.time;
        long laterTick = turnAfter(task);
        if (!waited) {
            task.setStamp(time, task.turnAfter(this));
        }

        task.escort = this;
        engine.runCompanion(task);
        return !waited || advance(laterTime, laterTick);
    }

    @Override
    public final Effects effects() {
        return effects;
    }

    /** Moves to a later stamp, and gives whether the process may go on there without suspending. */
    final boolean advance(long newTime, long newTick) {
        setStamp(newTime, newTick);
        if (newTime > engine.dispatcher.until || (engine.inOrder && !isCompanion())) {
            return suspend(Status.READY);
        } else if (((wanted && --patience < 0) || --quantum <= 0) && !isCompanion()) {
            quantum = QUANTUM;
            return engine.checkIn(this) || suspend(Status.READY);
        }
        return true;
    }

    /** The order of the stores keeps every mixture that another thread can see at or below the new stamp. */
    final void setStamp(long newTime, long newTick) {
        if (newTime != time) {
            TICK.setRelease(this, 0L);
            TIME.setRelease(this, newTime);
        }
        TICK.setRelease(this, newTick);
        moved = false;
        passed = Image.NO_DOMAIN;
    }

    /** Moves a process that was waiting to its bound. */
    final void catchUp() {
        if (Key.isBefore(time, tick, boundTime, boundTick)) {
            setStamp(boundTime, boundTick);
        }
    }

    final boolean hasPassed(Gate which) {
        return passed == which.domain;
    }

    final void notePassed(int domain) {
        passed = domain;
        passedWrites = engine.agenda.search.writesOf(this);
        passedReads = engine.agenda.search.readsOf(this) | passedWrites;
    }

    /** The tick of its first turn after the present one of another process. */
    long turnAfter(ParallelProcess other) {
        return number < other.number ? other.tick + 1 : other.tick;
    }

    /** The tick of its last turn below this one. */
    long lastTurnBefore(long limit) {
        return limit - 1;
    }

    /** The tick of its first turn at a new time. */
    long firstTick() {
        return 0;
    }

    /** The process, with the sites at which it uses a ring. */
    final Gate.User asUserOf(Ring used) {
        for (Gate.User user : engine.usersOf(used)) {
            if (user.process() == this) {
                return user;
            }
        }
        return new Gate.User(this, new int[0]);
    }

    final Forecast.Site site() {
        return sites[position - 1];
    }

    final boolean canBeWoken() {
        return status == Status.ON_RING || (gate != null && (status == Status.WATCHING || status == Status.PARKED));
    }

    final boolean hasBound() {
        return activeIndex != ProcessHeap.ABSENT;
    }

    final Key bound() {
        return new Key(boundTime, boundTick, number);
    }

    final boolean isBoundBefore(ParallelProcess other) {
        if (boundTime != other.boundTime) {
            return boundTime < other.boundTime;
        }
        return boundTick != other.boundTick ? boundTick < other.boundTick : number < other.number;
    }

    // For any thread. Read in this order, they give a lower bound on the stamp, and a position that is no older.

    final long sampleTime() {
        return (long) TIME.getAcquire(this);
    }

    final long sampleTick() {
        return (long) TICK.getAcquire(this);
    }

    final int samplePosition() {
        return (int) POSITION.getAcquire(this);
    }

    /** A process that is being probed says here what it waits for. */
    final void checkProbe(MediumState awaited) {
        if (probing) {
            throw new Blocked(awaited, null, null);
        }
    }

    private void waitBehind(int domain, Status waiting) {
        waitAt(domain == Image.NO_DOMAIN ? null : engine.gate(domain), waiting);
    }

    final void waitAt(@Nullable Gate where, Status waiting) {
        gate = where;
        deadline = NO_DEADLINE;
        suspend(waiting);
    }

    private boolean suspend(Status why) {
        next = why;
        suspended = true;
        return false;
    }
}
