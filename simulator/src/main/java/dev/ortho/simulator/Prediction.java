package dev.ortho.simulator;

/** What the out-of-order scheduler may foresee. Leaving one out shows what it gains, and changes no result. */
public enum Prediction {
    /** Which variables a process can still read and write. */
    CONFLICTS,
    /** How much simulated time must pass before it does. */
    TIME,
    /** Who can wake a blocked process, and how soon. */
    EVENTS,
    /** That a mapped action which shares nothing can be computed while its task is charged for it. */
    MAPPING;

    dev.ortho.simulator.runtime.Prediction internal() {
        return dev.ortho.simulator.runtime.Prediction.valueOf(name());
    }
}
