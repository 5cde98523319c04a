package dev.ortho.simulator.scouting;

import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Governor;
import dev.ortho.simulator.runtime.Workers;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * What the thread that started the run does meanwhile. It sends the scouts ahead for as long as that pays, and sees to it
 * that the kernel gets a thread, even if all workers are caught in loops that the run never reaches.
 */
final class Overseer {
    private static final long ROUND_NANOS = 20_000_000;
    private static final long POLL_NANOS = 100_000;
    private static final long STARVED_NANOS = 200_000_000;

    private final ScoutKernel kernel;
    private final Rota rota;
    private final Workers workers;
    private final Thread overseeing = Thread.currentThread();
    private volatile @Nullable Ending ending;
    private int started;

    // The kernel's turns with code when the scouts were last called back, and the rota's slices at the last look.
    private long turnsBefore;
    private long slices;
    private long lastSlice;

    Overseer(ScoutKernel kernel, Workers workers) {
        this.kernel = kernel;
        this.workers = workers;
        rota = kernel.rota;
    }

    /** Returns when the run has ended. A measured run keeps its scouts ahead, to find what more cores could do. */
    Ending oversee() {
        rota.lock.lock();
        try {
            Governor governor = new Governor(rota.lock, rota.crew, () -> 0, workers);
            lastSlice = System.nanoTime();
            // Turns look long until the JIT has been at them, and a trial leaves the code slower for good.
            long warmUpEnd = lastSlice + 3 * workers.warmUpNanos();
            if (workers.profile() != null) {
                sendScouts();
            } else {
                recallScouts(governor);
                startWorkers(1);
            }
            while (ending == null) {
                rota.lock.releasedFor(() -> LockSupport.parkNanos(workers.jitter() == null ? ROUND_NANOS : POLL_NANOS));
                if (workers.threads() > 1 && workers.profile() == null) {
                    consult(governor, System.nanoTime() - warmUpEnd >= 0);
                }
                helpIfStarved();
            }
            return Objects.requireNonNull(ending);
        } finally {
            rota.dismiss();
            rota.lock.unlock();
        }
    }

    /** Any thread may call it. */
    void finish(Ending how) {
        ending = how;
        LockSupport.unpark(overseeing);
    }

    private void consult(Governor governor, boolean isWarm) {
        if (rota.sendsScouts()) {
            if (governor.prefersOneThread()) {
                recallScouts(governor);
            }
        } else if (governor.prefersWorkers(kernel.turnsWithCode - turnsBefore) && isWarm) {
            sendScouts();
        }
    }

    private void sendScouts() {
        rota.sendScouts(true);
        startWorkers(workers.threads());
    }

    private void recallScouts(Governor governor) {
        governor.rest();
        turnsBefore = kernel.turnsWithCode;
        rota.sendScouts(false);
    }

    private void helpIfStarved() {
        long now = System.nanoTime();
        if (slices != rota.slices || rota.neglected(kernel.awaited()) == null) {
            slices = rota.slices;
            lastSlice = now;
        } else if (now - lastSlice >= STARVED_NANOS) {
            lastSlice = now;
            start(() -> rota.standIn(kernel::awaited));
        }
    }

    private void startWorkers(int wanted) {
        while (started < wanted) {
            int worker = started++;
            start(() -> rota.work(worker));
        }
    }

    private void start(Runnable job) {
        rota.lock.startWorker(job, fault -> finish(new Ending(Ending.Cause.FAILED, kernel.time(), 0, fault, null)));
    }
}
