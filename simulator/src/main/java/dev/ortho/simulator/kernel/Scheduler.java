package dev.ortho.simulator.kernel;

/** How a design is run. The result is the same under each. */
public enum Scheduler {
    /** Out of order if the design has private work for several cores, else sequential. */
    AUTO,
    SEQUENTIAL,
    /** In parallel, one sweep at a time. */
    SYNCHRONOUS,
    /** In parallel, each process at its own stamp. */
    OUT_OF_ORDER
}
