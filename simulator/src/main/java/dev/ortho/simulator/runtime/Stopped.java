package dev.ortho.simulator.runtime;

/** Unwinds the process that called {@code stop()}. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Stopped() {
        super(null, null, false, false);
    }
}
