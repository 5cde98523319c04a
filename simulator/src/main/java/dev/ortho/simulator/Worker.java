package dev.ortho.simulator;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Does a job on a thread with a large stack, since every phase recurses over trees as deep as the model makes them. */
final class Worker {
    /** Only the part that is used takes memory. */
    private static final long STACK_BYTES = 256L << 20;

    private static final long TICK_MILLISECONDS = 250;

    private Worker() {}

    static <T> T call(Callable<T> job) {
        return call(job, () -> {}, () -> {});
    }

    /**
     * Waits for the job's end, running the tick at intervals, and throws what the job throws. An interrupt is passed to
     * its listener, and stays set.
     */
    static <T> T call(Callable<T> job, Runnable tick, Runnable onInterrupt) {
        FutureTask<T> task = new FutureTask<>(job);
        new Thread(null, task, "ortho", STACK_BYTES).start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get(TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    tick.run();
                } catch (InterruptedException e) {
                    interrupted = true;
                    onInterrupt.run();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
