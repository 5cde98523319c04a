package dev.ortho.simulator;

import dev.ortho.quantities.results.Results;
import org.jspecify.annotations.Nullable;

/**
 * What came of checking, exporting or running a model.
 *
 * @param message the errors or the deadlock, as written to the error stream; empty if there were none
 * @param summary null unless a simulation began
 * @param results null unless one began that had a quantity manager, a figure, a constraint, a report or a trace
 */
public record Result(
        Status status,
        String message,
        @Nullable Summary summary,
        @Nullable Results results) {
    Result(Status status, String message, @Nullable Summary summary) {
        this(status, message, summary, null);
    }

    /** The ways to end. */
    public enum Status {
        COMPLETED(0),
        /** The model failed while running: an assertion, a constraint, an index, a division by zero, a file. */
        FAILED(1),
        /** The model, or what was asked of it, is invalid, and nothing ran. */
        INVALID(2),
        DEADLOCK(3),
        /** The thread that called {@link Simulation#run} was interrupted. */
        INTERRUPTED(130);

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
