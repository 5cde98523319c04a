package dev.ortho.simulator;

/** How a design is run. The result is the same under each. */
public enum Scheduler {
    /** Whichever of the others suits the design. */
    AUTO,
    /** On one thread. */
    SEQUENTIAL,
    /** In parallel, one sweep at a time. */
    SYNCHRONOUS,
    /** In parallel, each process at its own time. */
    OUT_OF_ORDER;

    dev.ortho.simulator.kernel.Scheduler internal() {
        return dev.ortho.simulator.kernel.Scheduler.valueOf(name());
    }
}
