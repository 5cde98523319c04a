package dev.ortho.conformance;

import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.kernel.Scheduler;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One way to run a model. */
record Configuration(Optimization level, Scheduler scheduler, int threads) {
    /** The literal sweep loop, which is the meaning of a model. */
    static final Configuration BASELINE = new Configuration(Optimization.NONE, Scheduler.SEQUENTIAL, 1);

    static final Configuration OPTIMIZED = new Configuration(Optimization.FULL, Scheduler.SEQUENTIAL, 1);

    static final List<Configuration> ALL = Arrays.stream(Optimization.values())
            .flatMap(level -> Stream.of(
                    new Configuration(level, Scheduler.SEQUENTIAL, 1),
                    new Configuration(level, Scheduler.SYNCHRONOUS, 2),
                    new Configuration(level, Scheduler.OUT_OF_ORDER, 1),
                    new Configuration(level, Scheduler.OUT_OF_ORDER, 2),
                    new Configuration(level, Scheduler.OUT_OF_ORDER, 5)))
            .toList();

    /** As the command line asks for it. */
    @Override
    public String toString() {
        return "--optimize %s --scheduler %s --threads %d"
                .formatted(level, scheduler.name().replace('_', '-'), threads)
                .toLowerCase(Locale.ROOT);
    }
}
