package dev.ortho.sweep;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.sweep.journal.Journal;
import dev.ortho.sweep.run.Backend;
import dev.ortho.sweep.run.Cluster;
import dev.ortho.sweep.run.LocalBackend;
import dev.ortho.sweep.run.Run;
import dev.ortho.sweep.run.RunRules;
import dev.ortho.sweep.run.Runner;
import dev.ortho.sweep.run.SweepFailure;
import dev.ortho.sweep.space.Numbers;
import dev.ortho.sweep.space.Point;
import dev.ortho.sweep.space.Space;
import dev.ortho.sweep.tables.Tables;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Hands a backend the runs that the journal lacks, and records their results. A backend is started only if needed. */
final class Dispatcher {
    private static final int MOST_RUNS = 10_000_000;

    private final Options options;
    private final AtomicInteger simulated = new AtomicInteger();
    private final Set<String> changedInputs = new HashSet<>();
    private final Set<String> safeInputs = ConcurrentHashMap.newKeySet();
    private final long start = System.nanoTime();
    private int resumed;
    private int shared;
    private @Nullable Runner runner;
    private volatile @Nullable Backend backend;
    private volatile boolean cancelled;

    Dispatcher(Options options) {
        this.options = options;
    }

    /** Fails if a cluster is asked for, and the module for it is missing. */
    void check() {
        if (options.sparkMaster != null) {
            var unused = cluster();
        }
    }

    private static Cluster cluster() {
        return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new InvalidModelException(
                        null,
                        "--spark needs the optional Spark module; build it with 'mvn -Dquick -DskipTests -pl spark -am package',"
                                + " and run 'java -jar spark/target/ortho-spark.jar sweep ...'"));
    }

    void cancel() {
        cancelled = true;
        Backend started = backend;
        if (started != null) {
            started.cancel();
        }
    }

    boolean isCancelled() {
        return cancelled;
    }

    int simulated() {
        return simulated.get();
    }

    /** Such as "simulated 80 runs in 12.5 s, with 2 compilations; 40 had finished before". */
    String account() {
        return "simulated " + counted(simulated(), "run") + " in "
                + Numbers.rounded((System.nanoTime() - start) / 1e9, 3) + " s"
                + (runner == null ? "" : ", with " + counted(runner.compilations(), "compilation"))
                + (resumed == 0 ? "" : "; " + resumed + " had finished before");
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    Session open(Program program, RunRules rules, Space space, Journal journal) {
        return new Session(program, rules, space, journal);
    }

    /** The time in which a backend may be running. */
    final class Session implements AutoCloseable {
        private final Program program;
        private final RunRules rules;
        private final Space space;
        private final Journal journal;

        private Session(Program program, RunRules rules, Space space, Journal journal) {
            this.program = program;
            this.rules = rules;
            this.space = space;
            this.journal = journal;
        }

        void simulate(List<Point> points) {
            int each = space.replications();
            if ((long) points.size() * each > MOST_RUNS) {
                throw new InvalidModelException(null, "these points and replications make more than ten million runs");
            }
            IntFunction<Run> runs = i -> space.run(points.get(i / each), i % each);
            int[] missing = missing(points.size() * each, runs);
            if (missing.length == 0) {
                return;
            }
            Backend started = started();
            long total = (long) each
                    * (options.method == Options.Method.SEARCH
                            ? Math.max(options.count, points.size())
                            : points.size());
            if (!cancelled) {
                started.run(view(missing, runs), (run, result) -> {
                    result.inputs().forEach(this::requireSafe);
                    journal.record(run, result);
                    options.progress.accept(
                            (resumed + shared + simulated.incrementAndGet()) + " of " + total + " runs");
                });
            }
        }

        /** Only a run shows which files its model reads. */
        private void requireSafe(String input) {
            if (!safeInputs.contains(input)) {
                Tables.overwrites(options.output, input).ifPresent(problem -> {
                    throw new SweepFailure(problem, null);
                });
                safeInputs.add(input);
            }
        }

        /** Points may share a run, as the replications of a top with no seed do. Two at once would share its files. */
        private int[] missing(int count, IntFunction<Run> runs) {
            IntStream.Builder missing = IntStream.builder();
            Set<String> planned = new HashSet<>();
            for (int i = 0; i < count; i++) {
                Run run = runs.apply(i);
                if (journal.has(run)) {
                    resumed++;
                } else if (planned.add(run.id())) {
                    mentionChangedInputs(run);
                    missing.add(i);
                } else {
                    shared++;
                }
            }
            return missing.build().toArray();
        }

        private void mentionChangedInputs(Run run) {
            for (String input : journal.changedInputs(run)) {
                if (changedInputs.add(input)) {
                    options.notes.accept("'" + input + "' has changed, so the points that read it run again");
                }
            }
        }

        private Backend started() {
            Backend started = backend;
            if (started == null) {
                Path files = options.output.resolve(Tables.FILES);
                if (options.sparkMaster == null) {
                    runner = new Runner(program, rules, options.threads);
                    started = new LocalBackend(runner, options.threads, files);
                } else {
                    started = cluster()
                            .connect(
                                    options.sparkMaster, options.sparkProperties, program, rules, files, options.notes);
                }
                backend = started;
            }
            return started;
        }

        @Override
        public void close() {
            Backend started = backend;
            if (started != null) {
                started.close();
            }
        }
    }

    /** Each run is made when it is asked for. */
    private static List<Run> view(int[] indices, IntFunction<Run> runs) {
        return new AbstractList<>() {
            @Override
            public Run get(int position) {
                return runs.apply(indices[position]);
            }

            @Override
            public int size() {
                return indices.length;
            }
        };
    }
}
