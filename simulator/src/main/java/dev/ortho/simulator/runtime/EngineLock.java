package dev.ortho.simulator.runtime;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The lock of the scheduling state. It is held for a microsecond or so, which is far less than parking costs. */
public final class EngineLock {
    private static final int SPINS = 400;

    private final ReentrantLock lock = new ReentrantLock();

    /** A thread that keeps the lock while it runs the processes itself. Only it writes this. */
    private @Nullable Thread keeper;

    private long acquisitions;

    public void lock() {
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

    public void unlock() {
        if (!isKept()) {
            lock.unlock();
        }
    }

    /** Lets go of the lock while the job runs. */
    public void releasedFor(Runnable job) {
        unlock();
        try {
            job.run();
        } finally {
            lock();
        }
    }

    /** Starts a thread whose job begins with the lock. */
    public void startWorker(Runnable job, Consumer<Throwable> onFault) {
        Thread thread = ModelThreads.create("ortho-worker", () -> {
            lock();
            try {
                job.run();
            } finally {
                unlock();
            }
        });
        thread.setUncaughtExceptionHandler((dead, fault) -> onFault.accept(fault));
        thread.start();
    }

    /** From now on, or no longer, the thread that has the lock keeps it whatever it calls. */
    public void keep(boolean keeps) {
        keeper = keeps ? Thread.currentThread() : null;
    }

    /** Whether the calling thread keeps it. */
    public boolean isKept() {
        return keeper == Thread.currentThread();
    }

    public long acquisitions() {
        return acquisitions;
    }
}
