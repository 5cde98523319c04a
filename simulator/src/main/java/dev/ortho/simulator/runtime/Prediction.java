package dev.ortho.simulator.runtime;

/** What out-of-order simulation may foresee. None of them changes a result. */
public enum Prediction {
    /** Which variables a process can still read and write. */
    CONFLICTS,
    /** How much simulated time must pass before it does. */
    TIME,
    /** Who can wake a blocked process, and how soon. */
    EVENTS,
    /** That a mapped action which shares nothing ends at the stamp at which it began. */
    MAPPING
}
