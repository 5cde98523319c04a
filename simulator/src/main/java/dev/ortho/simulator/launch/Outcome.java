package dev.ortho.simulator.launch;

import java.util.OptionalLong;

/**
 * The result of a run. All of it but the thread count is the same in every configuration.
 *
 * @param message the error or the deadlock as the user sees it, without a final line break; else empty
 * @param cutShort whether a time limit, {@code stop()}, an error or a deadlock ended it before its work was done
 * @param time the simulated time at the end, in picoseconds
 * @param steps how many times a process moved; absent after a failure
 */
public record Outcome(Status status, String message, boolean cutShort, long time, OptionalLong steps, int threads) {
    /** The same ending, with a further error. */
    Outcome adding(String error) {
        return new Outcome(status, message + "\n" + error, cutShort, time, steps, threads);
    }

    /** How a run ended. */
    public enum Status {
        ENDED,
        FAILED,
        DEADLOCK,
        /** By {@link Progress#cancel}. How far the run had come depends on the host. */
        CANCELLED
    }
}
