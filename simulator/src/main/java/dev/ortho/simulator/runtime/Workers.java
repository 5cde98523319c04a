package dev.ortho.simulator.runtime;

import java.util.Set;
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

    /** For how long a kernel that may choose keeps to one thread. A run that is tested or measured does not. */
    public long warmUpNanos() {
        return jitter == null && profile == null ? WARM_UP_NANOS : 0;
    }

    /** Spinning only wastes the time of another thread unless each has a core. */
    public boolean maySpin() {
        return threads <= Runtime.getRuntime().availableProcessors();
    }

    public void disturb() {
        if (jitter != null) {
            jitter.disturb();
        }
    }
}
