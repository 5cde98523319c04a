package dev.ortho.mapping.evaluation;

import java.util.concurrent.CancellationException;

/** Lets an editor give up the elaboration of a text that has changed meanwhile. */
public final class Interruption {
    private Interruption() {}

    /** Called wherever work can repeat. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the elaboration was interrupted");
        }
    }
}
