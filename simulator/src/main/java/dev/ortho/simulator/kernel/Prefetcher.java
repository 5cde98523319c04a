package dev.ortho.simulator.kernel;

import dev.ortho.quantities.GlobalTime;

/**
 * In a design that outgrows the cache, reads the processes whose timers come next. Their turns would wait for memory one
 * after the other, while these reads all wait at once. Java has no instruction that only prefetches.
 */
final class Prefetcher {
    static final int LEAST_PROCESSES = 8192;

    private final GlobalTime timers;
    private final ReadySet ready;
    private final int[] numbers = new int[64];
    private long dueStep;

    /** It keeps the JIT from dropping the reads. */
    @SuppressWarnings("unused")
    private long sum;

    Prefetcher(GlobalTime timers, ReadySet ready) {
        this.timers = timers;
        this.ready = ready;
    }

    /** The run has made so many steps. */
    void fetchIfDue(long steps) {
        if (steps >= dueStep) {
            dueStep = steps + numbers.length;
            fetch(timers.foresee(numbers));
        }
    }

    private void fetch(int count) {
        long read = 0;
        for (int i = 0; i < count; i++) {
            SequentialProcess process =
                    (SequentialProcess) ready.cohortOf(numbers[i]).members[numbers[i] & (Long.SIZE - 1)];
            read += process.number + process.kin + (process.nextInLine == null ? 0 : 1);
        }
        sum = read;
    }
}
