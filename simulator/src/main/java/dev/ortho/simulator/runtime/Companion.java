package dev.ortho.simulator.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A task that its one client runs on the spot, under the parallel engine. It has always been run up to its next event,
 * so the two meet with no queue. A model's own data evicts all of this from the cache between two actions, so the cost
 * of a meeting is the number of objects that it touches.
 */
final class Companion {
    /** Where the task is. It stays busy for ever if it has failed, or has passed the end of the run. */
    private static final int BUSY = 0;

    private static final int OFFERING = 1;
    private static final int ENDING = 2;
    private static final int RELEASED = 3;

    /** The position of the service that it is to run, among the methods of the task. */
    int service;

    @SuppressWarnings("NullAway.Init") // Set before a service begins.
    Object arguments;

    @SuppressWarnings("NullAway.Init") // As above.
    SynchClass.Mapping mapping;

    private final ProcessState task;
    private int state = BUSY;

    /** Whether the client has met the task, and was suspended on the way to its new stamp. */
    private boolean hasMet;

    Companion(ProcessState task) {
        this.task = task;
    }

    /** Whether the client can meet it now: at the beginning of a mapping, or with none at the end. */
    boolean isReadyFor(SynchClass.@Nullable Mapping beginning) {
        return hasMet || state == (beginning == null ? ENDING : OFFERING);
    }

    /** Gives whether the client may go on. It is called again until it may. */
    boolean meet(ProcessState client, SynchClass.@Nullable Mapping beginning) {
        if (hasMet) {
            hasMet = false;
        } else {
            if (beginning != null) {
                mapping = beginning;
                service = beginning.service();
                arguments = Objects.requireNonNull(client.mailbox().takeOffer(beginning.index()));
            }
            state = RELEASED;
            if (!client.escort(task)) {
                hasMet = true;
                return false;
            }
        }
        client.pass();
        return true;
    }

    /** For the task: gives whether a service may begin. */
    boolean serve() {
        return awaitClient(OFFERING);
    }

    /** For the task: gives whether the service may end. */
    boolean finish() {
        return awaitClient(ENDING);
    }

    private boolean awaitClient(int at) {
        if (state == RELEASED) {
            state = BUSY;
            task.pass();
            return true;
        }
        state = at;
        task.suspended = true;
        return false;
    }

    /** Whether the task is at one of its two events. */
    boolean isWaiting() {
        return state != BUSY;
    }
}
