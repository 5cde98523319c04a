package dev.ortho.sweep;

import dev.ortho.simulator.Simulation;
import dev.ortho.simulator.launch.DeepStack;
import dev.ortho.sweep.journal.Journal;
import dev.ortho.sweep.space.Space;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a model at many points, and writes a table of them. Each method is an option of {@code ortho sweep}, and
 * takes the same text.
 *
 * <pre>{@code
 * new Sweep(List.of(Path.of("model")), Path.of("results")).vary("cpus=1..4").minimize("time").run();
 * }</pre>
 *
 * <p>Whatever is wrong with the model, the texts or the files comes back as a {@link SweepResult}. Interrupting the
 * thread that runs a sweep cancels it.
 */
public final class Sweep {
    public static final int MOST_POINTS = Space.MOST_POINTS;

    private final Options options;

    /** The paths are those of a model. The output folder is made if it is not there. */
    public Sweep(List<Path> paths, Path output) {
        options = new Options(paths, output);
    }

    public Sweep library(Path folderOrJar) {
        options.libraries.add(folderOrJar);
        return this;
    }

    public Sweep top(String name) {
        options.top = name;
        return this;
    }

    /** Fixes a parameter for all points. */
    public Sweep set(String name, String value) {
        options.settings.put(name, value);
        return this;
    }

    /** Adds a factor, such as {@code cycle=2ns,5ns}, {@code cpus=1..8}, {@code core[0..3]=0,1} or {@code top=A,B}. */
    public Sweep vary(String nameAndValues) {
        options.varied.add(nameAndValues);
        return this;
    }

    /** Takes points from a CSV file. */
    public Sweep points(Path table) {
        options.table = table;
        return this;
    }

    /** Draws so many points from the factors, in place of all their combinations. */
    public Sweep sobol(int count) {
        return choose(Options.Method.SOBOL, count);
    }

    public Sweep latinHypercube(int count) {
        return choose(Options.Method.LATIN_HYPERCUBE, count);
    }

    /** Searches for the Pareto front, and visits so many points at most. */
    public Sweep search(int budget) {
        return choose(Options.Method.SEARCH, budget);
    }

    /** The size of a search's generations, and so the most points that it runs at once. */
    public Sweep population(int size) {
        require(size >= 2, "a population needs two points or more");
        options.population = size;
        return this;
    }

    /** Seeds a sample or a search. */
    public Sweep seed(long seed) {
        options.seed = seed;
        return this;
    }

    /** Runs every point with each of these values, such as {@code seed=1..10}, and gives the means. */
    public Sweep replicate(String nameAndValues) {
        options.replicated = nameAndValues;
        return this;
    }

    /** The level of the confidence intervals, in percent. */
    public Sweep confidence(double percent) {
        require(percent > 0 && percent < 100, "a confidence lies between 0 and 100");
        options.confidence = percent;
        return this;
    }

    public Sweep minimize(String measure) {
        options.objectives.add(new Options.Objective(measure, false));
        return this;
    }

    public Sweep maximize(String measure) {
        options.objectives.add(new Options.Objective(measure, true));
        return this;
    }

    /** Adds a bound that feasible points meet, such as {@code time<=4s}. */
    public Sweep require(String comparison) {
        options.requirements.add(comparison);
        return this;
    }

    /** Adds the metrics that fit a pattern to the table. */
    public Sweep metric(String pattern) {
        options.metrics.add(pattern);
        return this;
    }

    /** Ends each run after everything at this simulated time. */
    public Sweep until(long picoseconds) {
        require(picoseconds >= 0, "a run cannot end before time 0");
        options.until = picoseconds;
        return this;
    }

    /** Gives up a run that has simulated for this long. */
    public Sweep timeout(Duration limit) {
        require(limit.toMillis() > 0, "a time limit is at least 1 ms");
        options.limitMillis = limit.toMillis();
        return this;
    }

    /** How many runs go on at once on this machine. By default, one for each core. */
    public Sweep threads(int count) {
        require(count >= 1 && count <= Simulation.MOST_THREADS, "not a number of threads");
        options.threads = count;
        return this;
    }

    /** Keeps what each run writes and prints, in a folder of its own. */
    public Sweep keepFiles() {
        options.keepsFiles = true;
        return this;
    }

    /** Repeats the runs that an earlier sweep could not bring to their end. */
    public Sweep retry() {
        options.start = Journal.Start.RETRY;
        return this;
    }

    /** Discards the results that the output folder holds. */
    public Sweep restart() {
        options.start = Journal.Start.RESTART;
        return this;
    }

    /** Runs on Apache Spark, which needs the module {@code ortho-spark} on the class path. */
    public Sweep spark(String master, Map<String, String> properties) {
        options.sparkMaster = master;
        options.sparkProperties.putAll(properties);
        return this;
    }

    /** Where checked programs are kept; null to keep none. */
    public Sweep cache(@Nullable Path folder) {
        options.cache = folder;
        return this;
    }

    /** The listener is given warnings, and what is said on resuming. */
    public Sweep onNote(Consumer<String> listener) {
        options.notes = listener;
        return this;
    }

    /** The listener is given a line after each run, on that run's thread. */
    public Sweep onProgress(Consumer<String> listener) {
        options.progress = listener;
        return this;
    }

    public SweepResult run() {
        Exploration exploration = new Exploration(options);
        return new DeepStack<>(exploration::run).join(exploration::cancel);
    }

    private Sweep choose(Options.Method method, int count) {
        require(count >= 1 && count <= MOST_POINTS, "not a number of points");
        options.method = method;
        options.count = count;
        return this;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
