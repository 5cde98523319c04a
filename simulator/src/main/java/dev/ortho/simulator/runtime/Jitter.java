package dev.ortho.simulator.runtime;

import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;

/** Random host delays, to show in tests that no result depends on timing. */
public final class Jitter {
    private final SplittableRandom random;

    public Jitter(long seed) {
        random = new SplittableRandom(seed);
    }

    @SuppressWarnings("ThreadPriorityCheck") // Upsetting the host scheduler is the point.
    public void disturb() {
        int draw = draw();
        if (draw == 0) {
            LockSupport.parkNanos(50_000);
        } else if (draw < 4) {
            Thread.yield();
        }
    }

    /** Whether to end a slice for no reason. */
    public boolean preempts() {
        return draw() < 16;
    }

    private synchronized int draw() {
        return random.nextInt(64);
    }
}
