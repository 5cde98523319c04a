package dev.ortho.sweep;

import java.util.List;

/**
 * What came of a sweep.
 *
 * @param message what went wrong, as an error for the user; else empty
 * @param summary lines for the user, if tables were written
 * @param simulated how many runs this sweep simulated, and did not find in the journal
 */
public record SweepResult(Status status, String message, List<String> summary, int simulated) {
    /** The ways to end. A point that fails is only a row of the table. */
    public enum Status {
        COMPLETED(0),
        /** Not one point ran to its end, or the disk or the cluster failed. */
        FAILED(1),
        /** The model, or what was asked of it, is invalid. */
        INVALID(2),
        /** The tables hold the points that had finished. */
        CANCELLED(130);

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
