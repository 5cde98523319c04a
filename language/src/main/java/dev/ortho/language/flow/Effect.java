package dev.ortho.language.flow;

import dev.ortho.ir.Routine;

/** What code may do besides computing a value. */
enum Effect {
    BLOCKS,
    /** An {@code eval} call through a port, which blocks unless it is inside a guard or an {@code eval} body. */
    QUERIES,
    USES_PORT,
    /** Prints, stops the run or touches a file. */
    ACTS,
    WRITES_FIELD,
    READS_TIME;

    /**
     * Whether a caller takes this effect over from a routine. It does not if the effect is an error in that routine,
     * which is reported there.
     */
    boolean escapes(Routine routine, boolean topLevel) {
        if (routine.kind() == Routine.Kind.EVAL) {
            return this == USES_PORT || this == READS_TIME;
        }
        return this != BLOCKS || !topLevel;
    }
}
