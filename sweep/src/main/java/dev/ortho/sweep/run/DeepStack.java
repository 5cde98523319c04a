package dev.ortho.sweep.run;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** A job on a thread of its own with a large stack, since compilation recurses as deeply as the model nests. */
public final class DeepStack<T> {
    private static final long STACK_BYTES = 256L << 20;

    private final FutureTask<T> task;

    /** Starts it. */
    public DeepStack(Supplier<T> job) {
        task = new FutureTask<>(job::get);
        Thread thread = new Thread(null, task, "ortho-sweep", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the job's end, and throws what it threw. An interrupt only runs the action, which should hasten that. */
    public T join(Runnable onInterrupt) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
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
