package dev.ortho.simulator.parallel;

import java.util.concurrent.locks.ReentrantLock;

/** The lock of the scheduling state. It is held for a microsecond or so, which is far less than parking costs. */
final class EngineLock {
    private static final int SPINS = 400;

    private final ReentrantLock lock = new ReentrantLock();

    void lock() {
        for (int i = 0; i < SPINS; i++) {
            if (!lock.isLocked() && lock.tryLock()) {
                return;
            }
            Thread.onSpinWait();
        }
        lock.lock();
    }

    void unlock() {
        lock.unlock();
    }

    /** Lets go of the lock while the job runs. */
    void releasedFor(Runnable job) {
        unlock();
        try {
            job.run();
        } finally {
            lock();
        }
    }
}
