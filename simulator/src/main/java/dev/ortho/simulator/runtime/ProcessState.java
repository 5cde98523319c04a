package dev.ortho.simulator.runtime;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Times;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The base of every generated process, which is a resumable state machine. To block, generated code calls one of the
 * methods here, which sets {@link #suspended}; then each function on the stack saves its locals and returns. The
 * next {@link #step} calls the same functions again, and they jump to where they were. Each kernel has a subclass.
 */
public abstract class ProcessState extends ComponentState {
    private static final ProcessState[] NO_PEERS = {};
    private static final long[] NO_NUMBERS = {};
    private static final Object[] NO_OBJECTS = {};

    /** The process number. */
    public int number;

    /** Whether it is not running, or its stack is unwinding. If a step returns without it, the process has ended. */
    public boolean suspended = true;

    /** Whether the process has got past a blocking point at its present stamp, which makes it a step. */
    public boolean moved;

    public boolean finished;

    /** Set if it is a task that its one client runs on the spot. Only the parallel engine has such. */
    @Nullable
    Companion companion;

    /** All processes of the run, this one included. */
    public ProcessState[] peers = NO_PEERS;

    /** How often one step may loop, in code that counts that. */
    public long turnsPerStep = Long.MAX_VALUE;

    /** While set, blocking throws {@link Blocked}, to show where the process is. */
    protected boolean probing;

    final Claims claims = new Claims();

    @SuppressWarnings("NullAway.Init") // Set before any code of the model runs.
    Weave weave;

    private @Nullable Mailbox mailbox;

    // The saved locals of the functions of media, outermost on top. Those of a process's own methods are its fields.
    private long[] numbers = NO_NUMBERS;
    private int numberCount;
    private Object[] objects = NO_OBJECTS;
    private int objectCount;

    /** Runs until the process blocks or ends. */
    public abstract void step();

    public abstract long now();

    /** Gives whether the process may go on at once, at its new stamp. */
    public abstract boolean delay(long duration);

    /** Blocks until the medium changes. */
    public abstract void block(MediumState medium);

    /** Blocks until something that the statement reads changes. */
    public abstract void blockAt(AwaitTable await);

    /** Blocks until something that the statement reads changes, or the deadline comes. */
    public abstract void blockUntil(AwaitTable await, long deadline);

    /** The medium is about to change, or has changed, at this key. */
    public abstract void touch(MediumState medium);

    /** Gives whether the process has been released. It is called again until it has. */
    public abstract boolean park(MediumState medium);

    public abstract void unparkAll(MediumState medium);

    /** The way to everything outside the model. */
    public abstract Effects effects();

    /** Gives whether the process may now act on a domain. If not, it suspends. Only the parallel engine has gates. */
    public boolean gate(int domain) {
        return true;
    }

    /** Runs a companion that has just met this process, and gives whether this one may go on without suspending. */
    public boolean escort(ProcessState companion) {
        throw new IllegalStateException("only the parallel engine has companions");
    }

    /** For race diagnosis: what this process does from now on is caused by what the other has done. */
    public void follow(ProcessState cause) {}

    /** For race diagnosis: the process has taken, or is giving up, the lock of an {@code exclusive}. */
    public void noteLock(Object lock, boolean taken) {}

    public final boolean isCompanion() {
        return companion != null;
    }

    /** For a companion that has suspended: whether it waits for its client, and not for the end of the run. */
    public final boolean awaitsClient() {
        return Objects.requireNonNull(companion).isWaiting();
    }

    final Mailbox mailbox() {
        if (mailbox == null) {
            mailbox = new Mailbox(this);
        }
        return mailbox;
    }

    /** Blocks at a call, because another process holds the interface. */
    public final void blockAtCall(InterfaceState entry) {
        if (probing) {
            throw new Blocked(entry.medium, null, entry);
        }
        block(entry.medium);
    }

    /** The process is past a blocking point. */
    public void pass() {
        moved = true;
    }

    /** The process is past an {@code await} that has a timeout. */
    public void cancelTimeout() {}

    /** The time at which a delay or timeout that starts now ends. */
    public final long deadline(long duration) {
        if (duration < 0) {
            throw new ModelFailure("a process cannot wait for the negative time " + Times.format(duration));
        }
        return Times.add(now(), duration);
    }

    /** The position of the mapping for which it is running a service, or -1. */
    public final int servedMapping() {
        return mailbox == null || mailbox.task == null ? -1 : mailbox.task.servedMapping();
    }

    public void stop() {
        throw new Stopped();
    }

    /** Finds where a process that can never move again is blocked, by letting it try once more. */
    public Blocked probe() {
        probing = true;
        prepareProbe();
        suspended = false;
        try {
            step();
        } catch (Blocked blocked) {
            return blocked;
        }
        throw new IllegalStateException("process " + number + " could move after the run had ended");
    }

    protected void prepareProbe() {}

    /** From now on this is that process, to the tasks, the managers and the observer. */
    protected final void standInFor(ProcessState process) {
        part = process.part;
        number = process.number;
        links = process.links;
        weave = process.weave;
    }

    public final boolean isResuming() {
        return numberCount != 0;
    }

    public final void pushNumber(long value) {
        if (numberCount == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * numberCount + 4);
        }
        numbers[numberCount++] = value;
    }

    public final long popNumber() {
        return numbers[--numberCount];
    }

    public final void pushObject(Object value) {
        if (objectCount == objects.length) {
            objects = Arrays.copyOf(objects, 2 * objectCount + 2);
        }
        objects[objectCount++] = value;
    }

    public final Object popObject() {
        return objects[--objectCount];
    }
}
