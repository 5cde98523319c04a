package dev.ortho.simulator;

import org.jspecify.annotations.Nullable;

/**
 * What came of checking, explaining or running a model.
 *
 * @param message the error or the deadlock, as it was written to the error stream; empty if there was none
 * @param summary null unless a simulation began
 */
public record Result(
        Status status, String message, @Nullable Summary summary) {
    /** The ways to end. */
    public enum Status {
        COMPLETED(0),
        /** The model failed while running: an assertion, an index, a division by zero, a file. */
        FAILED(1),
        /** The model, or what was asked of it, is invalid, and nothing ran. */
        INVALID(2),
        DEADLOCK(3);

        private final int exitStatus;

        Status(int exitStatus) {
            this.exitStatus = exitStatus;
        }

        /** What the command line exits with. */
        public int exitStatus() {
            return exitStatus;
        }
    }
}
