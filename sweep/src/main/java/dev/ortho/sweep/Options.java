package dev.ortho.sweep;

import dev.ortho.simulator.Simulation;
import dev.ortho.sweep.journal.Journal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Sweep} has been told, for the {@link Exploration} to read. */
final class Options {
    /** How the points are chosen. */
    enum Method {
        GRID,
        SOBOL,
        LATIN_HYPERCUBE,
        SEARCH
    }

    record Objective(String measure, boolean maximized) {}

    final List<Path> paths;
    final Path output;
    final List<Path> libraries = new ArrayList<>();
    final Map<String, String> settings = new TreeMap<>();
    final List<String> varied = new ArrayList<>();
    final List<Objective> objectives = new ArrayList<>();
    final List<String> requirements = new ArrayList<>();
    final List<String> metrics = new ArrayList<>();
    final Map<String, String> sparkProperties = new TreeMap<>();

    @Nullable
    String top;

    @Nullable
    Path table;

    @Nullable
    String replicated;

    @Nullable
    String sparkMaster;

    @Nullable
    Path cache = Simulation.cacheFolder(System.getenv());

    Method method = Method.GRID;
    int count;
    int population = 24;
    long seed = 1;
    double confidence = 95;
    long until = Long.MAX_VALUE;
    long limitMillis = Long.MAX_VALUE;
    int threads = Runtime.getRuntime().availableProcessors();
    boolean keepsFiles;
    Journal.Start start = Journal.Start.RESUME;
    Consumer<String> notes = line -> {};
    Consumer<String> progress = line -> {};

    Options(List<Path> paths, Path output) {
        this.paths = List.copyOf(paths);
        this.output = output;
    }
}
