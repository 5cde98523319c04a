package dev.ortho.simulator.runtime;

import dev.ortho.quantities.PendingEvent;
import java.util.ArrayList;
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
    final PendingEvent event;

    /** The arguments that the process has computed for the services that its next meeting begins, by mapping. */
    final Map<Integer, Object> offers = new HashMap<>(2);

    /** The managers of the requests that it is about to make. */
    final List<ManagerState> asked = new ArrayList<>(2);

    /** Null unless the process has services. */
    @Nullable
    Task task;

    /** What it waits for, from its arrival until it has gone on. */
    @Nullable
    Obstacle obstacle;

    private boolean released;

    Mailbox(ProcessState owner) {
        this.owner = owner;
        event = new PendingEvent(owner.part, owner.number);
    }

    /** The process is behind the gate of this domain, and about to tell others that it is there. */
    void arrive(Obstacle at, int gate) {
        obstacle = at;
        domain = gate;
        released = false;
    }

    void release(ProcessState by) {
        released = true;
        by.touch(this);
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
