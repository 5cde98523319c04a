package dev.ortho.cli;

import dev.ortho.sweep.Sweep;
import dev.ortho.sweep.SweepResult;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Carries out {@code ortho sweep}. */
final class SweepCommand {

    private final ParseResult command;
    private final Console console;

    SweepCommand(ParseResult command, Console console) {
        this.command = command;
        this.console = console;
    }

    /** On Ctrl-C, the process lives on until the tables of the finished points are written. */
    int run(@Nullable Path cache) {
        Sweep sweep = sweep().cache(cache).onNote(console::report);
        if (console.isTerminal()) {
            sweep.onProgress(console::showProgress);
        }
        return Signals.interrupting(() -> {
            SweepResult result = sweep.run();
            console.endProgress();
            result.summary().forEach(console::report);
            if (!result.message().isEmpty()) {
                console.report(result.message());
            }
            return result.status().exitStatus();
        });
    }

    private Sweep sweep() {
        if (!command.hasMatchedOption(SweepSyntax.OUTPUT)) {
            throw misuse("a sweep needs a folder for its results: --output DIR");
        }
        requireOneAtMost(SweepSyntax.SOBOL, SweepSyntax.LATIN_HYPERCUBE, SweepSyntax.SEARCH);
        requireOneAtMost(SweepSyntax.RETRY, SweepSyntax.RESTART);
        requireOneAtMost(SweepSyntax.SPARK, Syntax.THREADS);
        requireWith(SweepSyntax.POPULATION, SweepSyntax.SEARCH);
        requireWith(SweepSyntax.SEED, SweepSyntax.SOBOL, SweepSyntax.LATIN_HYPERCUBE, SweepSyntax.SEARCH);
        requireWith(SweepSyntax.CONFIDENCE, SweepSyntax.REPLICATE);
        requireWith(SweepSyntax.SPARK_CONF, SweepSyntax.SPARK);
        Sweep sweep = new Sweep(
                command.matchedPositionalValue(0, List.<Path>of()),
                command.matchedOptionValue(SweepSyntax.OUTPUT, Path.of("")));
        command.matchedOptionValue(Syntax.PATH, List.<Path>of()).forEach(sweep::library);
        settings(Syntax.SET).forEach(sweep::set);
        texts(SweepSyntax.VARY).forEach(sweep::vary);
        texts(SweepSyntax.REQUIRE).forEach(sweep::require);
        texts(SweepSyntax.METRIC).forEach(sweep::metric);
        addObjectives(sweep);
        given(Syntax.TOP, String.class, sweep::top);
        given(Syntax.UNTIL, Long.class, sweep::until);
        given(Syntax.THREADS, Integer.class, sweep::threads);
        given(SweepSyntax.POINTS, Path.class, sweep::points);
        given(SweepSyntax.SOBOL, Integer.class, sweep::sobol);
        given(SweepSyntax.LATIN_HYPERCUBE, Integer.class, sweep::latinHypercube);
        given(SweepSyntax.SEARCH, Integer.class, sweep::search);
        given(SweepSyntax.POPULATION, Integer.class, sweep::population);
        given(SweepSyntax.SEED, Long.class, sweep::seed);
        given(SweepSyntax.REPLICATE, String.class, sweep::replicate);
        given(SweepSyntax.CONFIDENCE, Double.class, sweep::confidence);
        given(Syntax.TIMEOUT, Duration.class, sweep::timeout);
        given(SweepSyntax.KEEP_FILES, Boolean.class, on -> sweep.keepFiles());
        given(SweepSyntax.RETRY, Boolean.class, on -> sweep.retry());
        given(SweepSyntax.RESTART, Boolean.class, on -> sweep.restart());
        given(SweepSyntax.SPARK, String.class, master -> sweep.spark(master, settings(SweepSyntax.SPARK_CONF)));
        return sweep;
    }

    /** In the order of the command line, which gives the plot its axes. */
    private void addObjectives(Sweep sweep) {
        Iterator<String> minimized = texts(SweepSyntax.MINIMIZE).iterator();
        Iterator<String> maximized = texts(SweepSyntax.MAXIMIZE).iterator();
        for (OptionSpec option : command.matchedOptions()) {
            if (option.longestName().equals(SweepSyntax.MINIMIZE)) {
                sweep.minimize(minimized.next());
            } else if (option.longestName().equals(SweepSyntax.MAXIMIZE)) {
                sweep.maximize(maximized.next());
            }
        }
    }

    private List<String> texts(String option) {
        return command.matchedOptionValue(option, List.of());
    }

    private Map<String, String> settings(String option) {
        Map<String, String> settings = new TreeMap<>();
        command.matchedOptionValue(option, List.<Syntax.Setting>of())
                .forEach(setting -> settings.put(setting.name(), setting.value()));
        return settings;
    }

    private <T> void given(String option, Class<T> type, Consumer<T> setter) {
        Ortho.given(command, option, type, setter);
    }

    private void requireOneAtMost(String... options) {
        List<String> given =
                Stream.of(options).filter(command::hasMatchedOption).toList();
        if (given.size() > 1) {
            throw misuse(given.get(0) + " and " + given.get(1) + " do not go together");
        }
    }

    private void requireWith(String option, String... others) {
        if (command.hasMatchedOption(option) && Stream.of(others).noneMatch(command::hasMatchedOption)) {
            throw misuse(option + " has no effect without " + String.join(" or ", others));
        }
    }

    private ParameterException misuse(String problem) {
        return new ParameterException(command.commandSpec().commandLine(), problem);
    }
}
