package dev.ortho.simulator;

import dev.ortho.simulator.launch.DeepStack;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;

/** Does a job on a thread with a large stack, since every phase recurses over trees as deep as the model makes them. */
final class Worker {
    private Worker() {}

    static <T> T call(Callable<T> job) {
        return call(job, () -> {}, () -> {});
    }

    /**
     * Waits for the job's end, running the tick at intervals, and throws what the job throws. An interrupt is passed to
     * its listener, and stays set.
     */
    static <T> T call(Callable<T> job, Runnable tick, Runnable onInterrupt) {
        return new DeepStack<>(job).join(tick, onInterrupt);
    }

    /**
     * For a job that leaves nothing half done. An interrupt leaves it to end by itself, and stays set.
     *
     * @throws CancellationException if this thread is interrupted
     */
    static <T> T callUnlessInterrupted(Callable<T> job) {
        return call(job, () -> {}, () -> {
            throw new CancellationException();
        });
    }
}
