package dev.ortho.simulator;

/** How much of the cost of coordination the compiler removes. The result is the same at each level. */
public enum Optimization {
    /** The plain sweep loop. */
    NONE,
    /** Medium-centric checking. */
    MC,
    /** That, and named-event reduction. */
    NER,
    /** Those, and interleaving-concurrency simplification. */
    FULL;

    dev.ortho.simulator.analysis.Optimization internal() {
        return dev.ortho.simulator.analysis.Optimization.valueOf(name());
    }
}
