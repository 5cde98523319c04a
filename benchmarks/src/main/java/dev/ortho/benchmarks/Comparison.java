package dev.ortho.benchmarks;

import java.util.List;
import java.util.function.Supplier;

/**
 * One table. The first contender is the baseline.
 *
 * @param note makes a text to go below it, once it has been measured
 */
record Comparison(String title, Question question, List<Contender> contenders, Supplier<String> note) {
    /** What is asked of the whole processes. */
    enum Question {
        /** How many times as fast as the baseline does each do the same job? */
        SPEED_UP,
        /** How much longer than the baseline does each take for the same job? */
        OVERHEAD,
        /** How long does each take? */
        TIME,
        /** How much memory does each need at its peak? */
        MEMORY;

        /** Whether all must print the same and write the same file. */
        boolean needsSameResult() {
            return this == SPEED_UP || this == OVERHEAD;
        }
    }

    Comparison(String title, Question question, Contender... contenders) {
        this(title, question, List.of(contenders));
    }

    Comparison(String title, Question question, List<Contender> contenders) {
        this(title, question, contenders, () -> "");
    }
}
