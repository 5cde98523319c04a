package dev.ortho.benchmarks;

import java.util.List;

/**
 * One table. The first contender is the baseline.
 *
 * @param sameResult whether all must print the same and write the same file
 */
record Comparison(String title, Metric metric, boolean sameResult, List<Contender> contenders) {
    /** What is measured, of a whole process. */
    enum Metric {
        WALL_TIME,
        PEAK_MEMORY
    }

    /** Compares the wall times of programs that do the same job. */
    static Comparison race(String title, Contender... contenders) {
        return new Comparison(title, Metric.WALL_TIME, true, List.of(contenders));
    }
}
