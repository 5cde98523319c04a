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
