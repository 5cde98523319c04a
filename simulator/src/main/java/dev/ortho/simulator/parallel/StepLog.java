package dev.ortho.simulator.parallel;

import java.util.ArrayDeque;

/**
 * The stamps of a process's steps that are not yet known to count. Only a design that may {@code stop()} keeps them,
 * so that steps which ran ahead of the stop can be left out of the total.
 */
final class StepLog {
    private static final int STEPS_PER_TRIM = 1024;

    private final ParallelProcess process;
    private final ArrayDeque<Key> recent = new ArrayDeque<>();
    private long certain;
    private int untrimmed;

    StepLog(ParallelProcess process) {
        this.process = process;
    }

    void add(long time, long tick) {
        synchronized (this) {
            recent.add(new Key(time, tick, process.number));
        }
        if (++untrimmed == STEPS_PER_TRIM) {
            // Through the journal, whose limit then also bounds the log.
            untrimmed = 0;
            process.engine.committer.record(process, 40 * STEPS_PER_TRIM, this::trim);
        }
    }

    private synchronized void trim() {
        for (int i = 0; i < STEPS_PER_TRIM; i++) {
            recent.remove();
        }
        certain += STEPS_PER_TRIM;
    }

    synchronized long countUpTo(Key last) {
        return certain + recent.stream().filter(key -> !last.isBefore(key)).count();
    }
}
