package dev.ortho.simulator.codegen;

import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.kernel.Scheduler;

/**
 * What an image is compiled for.
 *
 * @param severalThreads whether the run may use more than one thread
 * @param traced whether the observer is also told of spans and of the fill of media
 * @param overlaps whether the code of a mapped action may run while its task is charged
 *
 */
public record Request(
        Optimization level,
        Scheduler scheduler,
        boolean severalThreads,
        boolean traced,
        boolean overlaps,
        Watch watch) {
    /** What the code looks out for, besides computing the model's results. */
    public enum Watch {
        NOTHING,
        RACES,
        /** Steps that loop for ever, under a limit on sweeps. */
        TURNS
    }

    /** For an ordinary run. */
    public Request(Optimization level, Scheduler scheduler, boolean severalThreads, boolean traced) {
        this(level, scheduler, severalThreads, traced, true, Watch.NOTHING);
    }

    /** Tells it from all others. A record's own text would cost every start some milliseconds. */
    public String key() {
        return level.name() + " " + scheduler.name() + " " + severalThreads + traced + overlaps + watch.name();
    }
}
