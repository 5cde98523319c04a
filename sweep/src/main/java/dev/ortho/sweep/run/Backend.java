package dev.ortho.sweep.run;

import java.util.List;
import java.util.function.BiConsumer;

/** Where runs are simulated. */
public interface Backend extends AutoCloseable {
    /**
     * Simulates them in any order, and returns when all are done or the sweep is cancelled.
     *
     * @param sink is given each result once, as soon as it is there, on any thread
     */
    void run(List<Run> runs, BiConsumer<Run, RunResult> sink);

    /** Gives up the runs that are not done. Any thread may call it. */
    void cancel();

    @Override
    void close();
}
