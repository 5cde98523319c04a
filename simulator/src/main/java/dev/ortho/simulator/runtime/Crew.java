package dev.ortho.simulator.runtime;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** How workers wait while there is nothing to do, and how long they have. Every method needs the engine's lock. */
public final class Crew {

    public final IdleClock clock = new IdleClock();

    private final EngineLock lock;
    private final Set<Thread> sleepers = ConcurrentHashMap.newKeySet();
    private final Workers workers;

    /** Changes whenever there may be new work. */
    private volatile long version;

    public Crew(Workers workers, EngineLock lock) {
        this.lock = lock;
        this.workers = workers;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Under the lock.
    public void announce() {
        version++;
        if (!sleepers.isEmpty()) {
            sleepers.forEach(LockSupport::unpark);
        }
    }

    /** Gives up the lock for a moment, and gives whether there was an announcement meanwhile. */
    public boolean pause() {
        return idle(seen -> workers.spinFor(() -> version != seen));
    }

    /** Gives up the lock until the next announcement. */
    public void sleep() {
        idle(seen -> {
            if (workers.stayAwakeFor(() -> version != seen)) {
                return;
            }
            sleepers.add(Thread.currentThread());
            while (version == seen) {
                LockSupport.park(this);
            }
            sleepers.remove(Thread.currentThread());
        });
    }

    private boolean idle(LongConsumer wait) {
        long seen = version;
        clock.add(1);
        lock.releasedFor(() -> wait.accept(seen));
        clock.add(-1);
        return version != seen;
    }
}
