package dev.ortho.simulator.runtime;

import org.jspecify.annotations.Nullable;

/** Thrown by a probed process where it blocks. Its stack trace is the model's call stack. */
public final class Blocked extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The medium that it waits for, if it waits for just one. */
    public final transient @Nullable MediumState medium;

    public final transient @Nullable AwaitTable await;

    /** The interface, if it waits to call one. */
    public final transient @Nullable InterfaceState called;

    private int mark;

    public Blocked(@Nullable MediumState medium, @Nullable AwaitTable await, @Nullable InterfaceState called) {
        this.medium = medium;
        this.await = await;
        this.called = called;
    }

    /** For a process whose stack is elsewhere: it is at the call in its own code that has this mark. */
    public Blocked markedAs(int call) {
        mark = call;
        return this;
    }

    /** Zero unless it has been given one. */
    public int mark() {
        return mark;
    }
}
