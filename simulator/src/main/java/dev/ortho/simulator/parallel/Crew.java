package dev.ortho.simulator.parallel;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** How workers sleep while there is nothing to do. Every method needs the engine's lock. */
final class Crew {
    private static final int SPINS = 2000;

    private final EngineLock lock;
    private final Set<Thread> sleepers = ConcurrentHashMap.newKeySet();
    private final int spins;
    private int idle;

    /** Changes whenever there may be new work. */
    private volatile long version;

    Crew(int threads, EngineLock lock) {
        this.lock = lock;
        spins = threads <= Runtime.getRuntime().availableProcessors() ? SPINS : 0;
    }

    boolean hasIdle() {
        return idle > 0;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Under the lock.
    void announce() {
        version++;
        if (!sleepers.isEmpty()) {
            sleepers.forEach(LockSupport::unpark);
        }
    }

    /** Gives up the lock until the next announcement. */
    void idle() {
        long seen = version;
        idle++;
        lock.releasedFor(() -> awaitChange(seen));
        idle--;
    }

    private void awaitChange(long seen) {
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
