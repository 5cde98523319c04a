package dev.ortho.conformance;

import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.kernel.Scheduler;
import dev.ortho.simulator.runtime.Prediction;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One way to run a model. */
record Configuration(Optimization level, Scheduler scheduler, int threads, Set<Prediction> predictions) {
    /** The literal sweep loop, which is the meaning of a model. */
    static final Configuration BASELINE = new Configuration(Optimization.NONE, Scheduler.SEQUENTIAL, 1);

    static final Configuration OPTIMIZED = new Configuration(Optimization.FULL, Scheduler.SEQUENTIAL, 1);

    static final List<Configuration> ALL = Stream.concat(
                    Arrays.stream(Optimization.values())
                            .flatMap(level -> Stream.of(
                                    new Configuration(level, Scheduler.SEQUENTIAL, 1),
                                    new Configuration(level, Scheduler.SYNCHRONOUS, 2),
                                    new Configuration(level, Scheduler.OUT_OF_ORDER, 2),
                                    new Configuration(level, Scheduler.OUT_OF_ORDER, 5))),
                    Stream.of(
                            new Configuration(Optimization.FULL, Scheduler.AUTO, 2),
                            new Configuration(Optimization.FULL, Scheduler.AUTO, 3),
                            new Configuration(Optimization.FULL, Scheduler.OUT_OF_ORDER, 1),
                            new Configuration(Optimization.FULL, Scheduler.OUT_OF_ORDER, 3, Set.of())))
            .toList();

    Configuration(Optimization level, Scheduler scheduler, int threads) {
        this(level, scheduler, threads, EnumSet.allOf(Prediction.class));
    }

    /** A parallel one, on 2 to 8 threads. Most have every prediction and the full optimization, as most runs do. */
    static Configuration draw(SplittableRandom random) {
        Set<Prediction> predictions = EnumSet.allOf(Prediction.class);
        if (random.nextInt(3) == 0) {
            predictions.removeIf(kind -> random.nextBoolean());
        }
        Optimization level = random.nextInt(3) == 0
                ? List.of(Optimization.NONE, Optimization.MC, Optimization.NER).get(random.nextInt(3))
                : Optimization.FULL;
        Scheduler scheduler = switch (random.nextInt(8)) {
            case 0 -> Scheduler.SYNCHRONOUS;
            case 1, 2 -> level == Optimization.FULL ? Scheduler.AUTO : Scheduler.OUT_OF_ORDER;
            default -> Scheduler.OUT_OF_ORDER;
        };
        return new Configuration(level, scheduler, random.nextInt(2, 9), predictions);
    }

    /** As the command line asks for it. */
    @Override
    public String toString() {
        String kinds = predictions.isEmpty()
                ? "none"
                : predictions.stream().map(Prediction::name).collect(Collectors.joining(","));
        return "--optimize %s --scheduler %s --threads %d --predict %s"
                .formatted(level, scheduler.name().replace('_', '-'), threads, kinds)
                .toLowerCase(Locale.ROOT);
    }
}
