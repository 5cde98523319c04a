package dev.ortho.benchmarks;

import java.util.List;

/** One table. The first contender is the baseline. */
record Comparison(String title, Question question, List<Contender> contenders) {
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
}
