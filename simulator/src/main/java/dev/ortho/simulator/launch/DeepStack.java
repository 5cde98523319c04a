package dev.ortho.simulator.launch;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A job on a thread of its own with a large stack, since compilation recurses as deeply as the model nests. */
public final class DeepStack<T> {
    /** Only the part that is used takes memory. */
    private static final long STACK_BYTES = 256L << 20;

    private static final long TICK_MILLISECONDS = 250;

    private final FutureTask<T> task;

    /** Starts it. */
    public DeepStack(Callable<T> job) {
        task = new FutureTask<>(job);
        new Thread(null, task, "ortho", STACK_BYTES).start();
    }

    /** Waits for the job's end, and throws what it threw. An interrupt only runs the action, which should hasten that. */
    public T join(Runnable onInterrupt) {
        return join(() -> {}, onInterrupt);
    }

    /** The same, running the tick at intervals. An interrupt stays set. */
    public T join(Runnable tick, Runnable onInterrupt) {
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
