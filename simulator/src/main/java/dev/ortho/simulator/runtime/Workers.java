package dev.ortho.simulator.runtime;

import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How a kernel may use threads.
 *
 * @param jitter disturbs the run, to test it
 * @param profile takes the run's measurements of itself, which slow it down
 */
public record Workers(
        int threads,
        Set<Prediction> predictions,
        @Nullable Jitter jitter,
        @Nullable Profile profile) {
    /** A run that ends within this time has lost more to a busy JIT than a second thread could have gained. */
    private static final long WARM_UP_NANOS = 120_000_000;

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int SPINS = 1000;

    /** A virtual machine's core that has gone to sleep can take a millisecond and more to come back. */
    private static final long AWAKE_NANOS = 5_000_000;

    /** For how long a kernel that may choose keeps to one thread. A run that is tested or measured does not. */
    public long warmUpNanos() {
        return jitter == null && profile == null ? WARM_UP_NANOS : 0;
    }

    /** Waits some tens of microseconds for something, and gives whether it has come. */
    public boolean spinFor(BooleanSupplier news) {
        for (int spins = hasCores() ? SPINS : 0; spins > 0 && !news.getAsBoolean(); spins--) {
            Thread.onSpinWait();
        }
        return news.getAsBoolean();
    }

    /** The same for longer, while giving way to any thread that wants the core, such as the JIT. */
    @SuppressWarnings("ThreadPriorityCheck") // Nothing depends on who runs next.
    public boolean stayAwakeFor(BooleanSupplier news) {
        long start = System.nanoTime();
        while (!news.getAsBoolean()) {
            if (!hasCores() || System.nanoTime() - start > AWAKE_NANOS) {
                return false;
            }
            Thread.yield();
        }
        return true;
    }

    /** Staying awake only wastes the time of another thread unless each has a core. */
    private boolean hasCores() {
        return threads <= CORES;
    }

    public void disturb() {
        if (jitter != null) {
            jitter.disturb();
        }
    }
}
