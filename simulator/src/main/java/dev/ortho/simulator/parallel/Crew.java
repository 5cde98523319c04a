package dev.ortho.simulator.parallel;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** The worker threads, and how they sleep while there is nothing to do. */
final class Crew {
    private static final int SPINS = 2000;

    private final Set<Thread> sleepers = ConcurrentHashMap.newKeySet();
    private final int spins;

    /** Changes whenever there may be new work. */
    private volatile long version;

    Crew(int threads) {
        spins = threads <= Runtime.getRuntime().availableProcessors() ? SPINS : 0;
    }

    long version() {
        return version;
    }

    /** Needs the engine's lock. */
    @SuppressWarnings("NonAtomicVolatileUpdate")
    void announce() {
        version++;
        if (!sleepers.isEmpty()) {
            sleepers.forEach(LockSupport::unpark);
        }
    }

    /** Returns after the first announcement since the version was seen. */
    void idle(long seen) {
        for (int i = 0; i < spins && version == seen; i++) {
            Thread.onSpinWait();
        }
        if (version == seen) {
            sleepers.add(Thread.currentThread());
            while (version == seen) {
                LockSupport.park(this);
            }
            sleepers.remove(Thread.currentThread());
        }
    }
}
