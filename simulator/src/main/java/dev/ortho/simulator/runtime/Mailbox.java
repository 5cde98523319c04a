package dev.ortho.simulator.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where one process waits for its synch class, its caller or its managers. It is a medium, so that every kernel wakes
 * the process as it would after an {@code await}: at its next turn.
 */
final class Mailbox extends MediumState implements Obstacle {
    final ProcessState owner;
    final Grants event;

    /** The next in the queue or the meeting that the process is in. */
    @Nullable
    Mailbox next;

    /** Null unless the process has services. */
    @Nullable
    Task task;

    /** What it waits for, from its arrival until it has gone on. */
    @Nullable
    Obstacle obstacle;

    private boolean released;

    // The arguments that the process has computed for the services that it is about to begin. One is the usual number.
    private int offered;
    private @Nullable Object offer;
    private @Nullable Map<Integer, Object> moreOffers;

    Mailbox(ProcessState owner) {
        this.owner = owner;
        event = new Grants(this);
    }

    /** The process is behind the gate of this domain, and about to tell others that it is there. */
    void arrive(Obstacle at, int gate) {
        obstacle = at;
        domain = gate;
        released = false;
    }

    void offer(int mapping, Object arguments) {
        if (offer == null) {
            offered = mapping;
            offer = arguments;
            return;
        }
        if (moreOffers == null) {
            moreOffers = new HashMap<>();
        }
        moreOffers.put(mapping, arguments);
    }

    /** Null if another process computes the arguments of this mapping. */
    @Nullable
    Object takeOffer(int mapping) {
        Object arguments = offer;
        if (arguments != null && offered == mapping) {
            offer = null;
            return arguments;
        }
        return moreOffers == null ? null : moreOffers.remove(mapping);
    }

    void release(ProcessState by) {
        released = true;

        owner.follow(by);
        by.touch(this);
    }

    boolean isReleased() {
        return released;
    }

    /** Gives whether the process has been released; if not, it blocks. */
    boolean leave() {
        if (!released) {
            owner.block(this);
            return false;
        }
        obstacle = null;
        owner.pass();
        return true;
    }

    @Override
    public String describe() {
        return Objects.requireNonNull(obstacle).describe();
    }

    @Override
    public List<Integer> awaited() {
        return Objects.requireNonNull(obstacle).awaited();
    }
}
