package dev.ortho.simulator.parallel;

/** Where a process is, as the scheduler sees it. */
enum Status {
    READY,
    RUNNING,
    /** In the queue of a gate. */
    GATED,
    /** Waits for a medium to change. With a timeout, or once woken, it is also in the gate's queue. */
    WATCHING,
    PARKED,
    ON_RING,
    /** It threw. It keeps its key, so that the run ends when everything before that is done. */
    THROWN,
    FINISHED
}
