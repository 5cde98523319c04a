package dev.ortho.simulator;

import dev.ortho.builtins.Decimals;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.mapping.Design;
import dev.ortho.simulator.cache.CacheFolder;
import dev.ortho.simulator.codegen.Request;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.observation.Destinations;
import dev.ortho.simulator.observation.GuardedNames;
import dev.ortho.simulator.observation.Observation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A model, and how to run it.
 *
 * <pre>{@code
 * Result result = new Simulation(Model.of(Path.of("examples/pip"))).set("inset", false).threads(2).run();
 * }</pre>
 *
 * <p>Whatever is wrong with the model or its files comes back as a {@link Result}, and is written to the error stream;
 * an exception is a fault of Ortho or of the caller. One object is for one thread, and any number of them can run at
 * once.
 */
public final class Simulation {
    public static final int MOST_THREADS = 1024;

    private final Map<String, String> settings = new TreeMap<>();
    private final List<Path> reports = new ArrayList<>();
    private final List<Path> traces = new ArrayList<>();
    private final List<String> traceFilters = new ArrayList<>();
    private Model model;
    private @Nullable String top;
    private long until = Long.MAX_VALUE;
    private @Nullable Duration timeout;
    private OptionalLong maxSweeps = OptionalLong.empty();
    private Scheduler scheduler = Scheduler.AUTO;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optimization optimization = Optimization.FULL;
    private Set<Prediction> predictions = EnumSet.allOf(Prediction.class);
    private OptionalLong shuffle = OptionalLong.empty();
    private OutputStream output = System.out;
    private OutputStream errors = System.err;
    private @Nullable Path cache = cacheFolder(System.getenv());
    private @Nullable Consumer<Summary> progressListener;

    public Simulation(Model model) {
        this.model = model;
    }

    /** Short for a simulation of {@link Model#of(List)}. */
    public Simulation(List<Path> paths) {
        this(Model.of(paths));
    }

    /** The cache folder that {@code ORTHO_CACHE}, else {@code XDG_CACHE_HOME}, else {@code HOME} gives, if any. */
    public static @Nullable Path cacheFolder(Map<String, String> environment) {
        return CacheFolder.of(environment);
    }

    /** Adds a folder or a jar whose packages the model may import. */
    public Simulation library(Path folderOrJar) {
        model = model.withLibrary(folderOrJar);
        return this;
    }

    /** Names the top netlist. By default it is the project's, else {@code Main}, else the only outermost one. */
    public Simulation top(String name) {
        top = name;
        return this;
    }

    /** Gives a parameter of the top netlist. The value is written as on the command line: {@code 100}, {@code 5 ns}. */
    public Simulation set(String name, String value) {
        settings.put(name, value);
        return this;
    }

    public Simulation set(String name, boolean value) {
        return set(name, Boolean.toString(value));
    }

    public Simulation set(String name, long value) {
        return set(name, Long.toString(value));
    }

    public Simulation set(String name, double value) {
        return set(name, Decimals.text(value));
    }

    /** Ends the run after everything at this time. */
    public Simulation until(long picoseconds) {
        if (picoseconds < 0) {
            throw new IllegalArgumentException("a run cannot end before time 0");
        }
        until = picoseconds;
        return this;
    }

    /** Has a simulation fail once it has taken this much wall time, even inside an endless loop. */
    public Simulation timeout(Duration wallTime) {
        if (wallTime.isNegative() || wallTime.isZero()) {
            throw new IllegalArgumentException("a time limit must be above 0");
        }
        timeout = wallTime;
        return this;
    }

    /**
     * Has {@link #run} fail if there are more sweeps than this at one simulated time, or if one step turns its loops
     * 100,000 times as often. Such a run uses one thread.
     */
    public Simulation maxSweeps(long count) {
        if (count < 1) {
            throw new IllegalArgumentException("a run needs at least 1 sweep");
        }
        maxSweeps = OptionalLong.of(count);
        return this;
    }

    public Simulation scheduler(Scheduler chosen) {
        scheduler = chosen;
        return this;
    }

    /** How many threads a parallel scheduler may use. By default, one for each core. */
    public Simulation threads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new IllegalArgumentException(count + " is not a number of threads from 1 to " + MOST_THREADS);
        }
        threads = count;
        return this;
    }

    public Simulation optimization(Optimization level) {
        optimization = level;
        return this;
    }

    /** What the out-of-order scheduler may foresee. By default, everything. */
    public Simulation predictions(Set<Prediction> kinds) {
        predictions = Set.copyOf(kinds);
        return this;
    }

    /** Numbers the processes at random. A design whose results then change depends on the order of a sweep. */
    public Simulation shuffle(long seed) {
        shuffle = OptionalLong.of(seed);
        return this;
    }

    /** Where what the model prints, or the explanation, goes in UTF-8. The stream is flushed, and never closed. */
    public Simulation output(OutputStream stream) {
        output = stream;
        return this;
    }

    /** Where warnings and errors go, in UTF-8. */
    public Simulation errors(OutputStream stream) {
        errors = stream;
        return this;
    }

    /** Where compiled designs are kept; null to keep none. By default, {@link #cacheFolder} of this process. */
    public Simulation cache(@Nullable Path folder) {
        cache = folder;
        return this;
    }

    /** Adds a report, to be written when the run ends: a page if the name ends in {@code .html}, or {@code .json}. */
    public Simulation report(Path file) {
        reports.add(file);
        return this;
    }

    /** Adds a trace, to be written during the run: {@code .vcd} for GTKWave, or {@code .json} for Perfetto. */
    public Simulation trace(Path file) {
        traces.add(file);
        return this;
    }

    /** Limits the traces to the instances at or below a path, in which {@code *} is any text. Filters add up. */
    public Simulation traceFilter(String pattern) {
        traceFilters.add(pattern);
        return this;
    }

    /** Has the listener called a few times a second while the model runs, on the thread that called {@link #run}. */
    public Simulation onProgress(Consumer<Summary> listener) {
        progressListener = listener;
        return this;
    }

    /** Checks the model, and elaborates it too if a top or a setting is given, or if it can run without either. */
    public Result check() {
        return attempt(pipeline -> {
            Worker.call(pipeline::check);
            return new Result(Result.Status.COMPLETED, "", null);
        });
    }

    /** Writes to the output which checks the optimization level removes, and why the others stay. */
    public Result explain() {
        return describe(pipeline -> pipeline.explain(optimization));
    }

    /**
     * Runs the model out of order, and writes to the output its segments, what held it back, and the speed-up that its
     * critical path allows. What the model prints is dropped.
     *
     * @param picture a file to draw the segment graph in, as SVG
     */
    public Result explainParallel(@Nullable Path picture) {
        return attemptRun(pipeline -> {
            Design design = Worker.callUnlessInterrupted(() -> pipeline.design(cache));
            Image image = Worker.callUnlessInterrupted(
                    () -> pipeline.compile(design, request(Scheduler.OUT_OF_ORDER, false, Request.Watch.NOTHING)));
            if (picture != null && pipeline.sources().isReadFrom(picture)) {
                throw new InvalidModelException(
                        null, "cannot write '" + picture + "': it is one of the model's sources");
            }
            return Diagnoses.parallelism(design, image, optimization, picture, execution(pipeline));
        });
    }

    /** Runs the model, and writes to the output its races, which make it fail. What the model prints is dropped. */
    public Result races() {
        return attemptRun(pipeline -> Diagnoses.races(
                Worker.callUnlessInterrupted(
                        () -> pipeline.compile(request(scheduler, false, Request.Watch.RACES), cache)),
                execution(pipeline)));
    }

    /** Writes to the output a picture of the design, in SVG. */
    public Result graph() {
        return describe(Pipeline::graph);
    }

    /**
     * Compiles the model, unless the cache has it, and simulates it. Interrupting the calling thread ends the simulation
     * within a moment, as {@link Result.Status#INTERRUPTED}, and leaves that thread's interrupt set.
     */
    public Result run() {
        if (!reports.isEmpty() || !traces.isEmpty() || !traceFilters.isEmpty()) {
            return attemptRun(this::runTraced);
        }
        return attemptRun(pipeline -> {
            Image image = Worker.callUnlessInterrupted(() -> pipeline.compile(toRun(false), cache));
            return execution(new GuardedNames(pipeline.sources()), maxSweeps)
                    .run(image, image.isObservable() ? new Observation(image) : null);
        });
    }

    /** Reports and traces need the design, so it is elaborated again. The program and the code may be cached. */
    private Result runTraced(Pipeline pipeline) {
        Destinations destinations = new Destinations(reports, traces, traceFilters);
        destinations.check(pipeline.sources());
        GuardedNames names =
                new GuardedNames(pipeline.sources()).reserve(reports, "report").reserve(traces, "trace");
        Design design = Worker.callUnlessInterrupted(() -> pipeline.design(cache));
        Image image = Worker.callUnlessInterrupted(() -> pipeline.compile(design, toRun(true)));
        return execution(names, maxSweeps)
                .run(image, Worker.call(() -> new Observation(image, design, settings, destinations, names)));
    }

    private Request toRun(boolean traced) {
        return request(scheduler, traced, maxSweeps.isPresent() ? Request.Watch.TURNS : Request.Watch.NOTHING);
    }

    private Request request(Scheduler chosen, boolean traced, Request.Watch watch) {
        boolean overlaps = predictions.contains(Prediction.MAPPING);
        return new Request(optimization.internal(), chosen.internal(), threads > 1, traced, overlaps, watch);
    }

    private Execution execution(Pipeline pipeline) {
        return execution(new GuardedNames(pipeline.sources()), OptionalLong.empty());
    }

    private Execution execution(GuardedNames names, OptionalLong sweeps) {
        return new Execution(
                until, timeout, sweeps, threads, predictions, shuffle, output, errors, names, progressListener);
    }

    private Result describe(Function<Pipeline, String> description) {
        return attempt(pipeline -> execution(pipeline)
                .show(Worker.call(() -> description.apply(pipeline)), new Result(Result.Status.COMPLETED, "", null)));
    }

    private Result attempt(Function<Pipeline, Result> job) {
        return attempt(this::pipeline, job);
    }

    /** An interrupt ends it even while it reads the sources, which may come through a pipe. */
    private Result attemptRun(Function<Pipeline, Result> job) {
        return attempt(() -> Worker.callUnlessInterrupted(this::pipeline), job);
    }

    private Pipeline pipeline() {
        return new Pipeline(model, top, settings, this::tell);
    }

    private Result attempt(Supplier<Pipeline> start, Function<Pipeline, Result> job) {
        Result result;
        try {
            result = job.apply(start.get());
        } catch (CancellationException e) {
            result = new Result(Result.Status.INTERRUPTED, "interrupted before the run had begun", null);
        } catch (InvalidModelException e) {
            result = new Result(Result.Status.INVALID, String.valueOf(e.getMessage()), null);
        }
        tell(result.message());
        return result;
    }

    private void tell(String message) {
        if (!message.isEmpty()) {
            try {
                errors.write((message + "\n").getBytes(StandardCharsets.UTF_8));
                errors.flush();
            } catch (IOException ignored) {
                // There is nowhere left to say so, and the result still holds the outcome.
            }
        }
    }
}
