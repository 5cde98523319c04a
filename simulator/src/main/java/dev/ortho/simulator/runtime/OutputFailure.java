package dev.ortho.simulator.runtime;

import java.io.IOException;

/**
 * Output could not be written. Writes are buffered, and may happen long after their statement, so this has no place
 * in the model.
 */
public final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutputFailure(String destination, IOException cause) {
        super("cannot write " + destination + ": " + OpenFile.reason(cause), cause);
    }
}
