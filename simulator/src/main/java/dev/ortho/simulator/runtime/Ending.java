package dev.ortho.simulator.runtime;

import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param steps how many times a process moved; unknown after a failure
 * @param failure what was thrown, and by which process if by one
 */
public record Ending(
        Cause cause,
        long time,
        long steps,
        @Nullable Throwable failure,
        @Nullable ProcessState process) {
    /** Why a run ended. */
    public enum Cause {
        /** No process could move, and no timer was set. */
        QUIET,
        UNTIL,
        STOPPED,
        FAILED
    }

    public static Ending of(Cause cause, long time, long steps) {
        return new Ending(cause, time, steps, null, null);
    }

    /** The ending of a run in which a process threw. */
    public static Ending thrown(Throwable thrown, ProcessState process, long time, long steps) {
        return thrown instanceof Stopped
                ? of(Cause.STOPPED, time, steps)
                : new Ending(Cause.FAILED, time, 0, thrown, process);
    }
}
