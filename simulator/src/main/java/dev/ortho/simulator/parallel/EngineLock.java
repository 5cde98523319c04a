package dev.ortho.simulator.parallel;

import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** The lock of the scheduling state. It is held for a microsecond or so, which is far less than parking costs. */
final class EngineLock {
    private static final int SPINS = 400;

    private final ReentrantLock lock = new ReentrantLock();

    /** A thread that keeps the lock while it runs the processes itself. Only it writes this. */
    private @Nullable Thread keeper;

    private long acquisitions;

    void lock() {
        if (isKept()) {
            return;
        }
        boolean taken = false;
        for (int i = 0; i < SPINS && !taken; i++) {
            taken = !lock.isLocked() && lock.tryLock();
            if (!taken) {
                Thread.onSpinWait();
            }
        }
        if (!taken) {
            lock.lock();
        }
        acquisitions++;
    }

    void unlock() {
        if (!isKept()) {
            lock.unlock();
        }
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

    /** From now on, or no longer, the thread that has the lock keeps it whatever it calls. */
    void keep(boolean keeps) {
        keeper = keeps ? Thread.currentThread() : null;
    }

    /** Whether the calling thread keeps it. */
    boolean isKept() {
        return keeper == Thread.currentThread();
    }

    long acquisitions() {
        return acquisitions;
    }
}
