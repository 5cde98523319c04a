package dev.ortho.simulator.analysis;

/** How much of the cost of coordination the compiler removes. Each level includes those before it. */
public enum Optimization {
    /** The process-centric baseline. */
    NONE,
    /** Medium-centric checking. */
    MC,
    /** Named-event reduction. */
    NER,
    /** Interleaving-concurrency simplification. */
    FULL
}
