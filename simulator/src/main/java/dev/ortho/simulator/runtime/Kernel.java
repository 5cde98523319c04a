package dev.ortho.simulator.runtime;

/** Runs connected processes once. */
public interface Kernel {
    /** A process that does nothing, for the field initializers of media and for quantity managers to run in. */
    ProcessState host();

    /** Runs to the end, or until everything at time {@code until} is done. */
    Ending run(long until);

    /** About how far the run has come. Any thread may ask. */
    long time();

    /** About how many steps there have been. Any thread may ask. */
    long steps();
}
