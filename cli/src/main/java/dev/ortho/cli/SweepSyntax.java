package dev.ortho.cli;

import dev.ortho.sweep.Sweep;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code ortho sweep}. */
final class SweepSyntax {
    static final String SWEEP = "sweep";

    static final String OUTPUT = "--output";
    static final String VARY = "--vary";
    static final String POINTS = "--points";
    static final String SOBOL = "--sobol";
    static final String LATIN_HYPERCUBE = "--latin-hypercube";
    static final String SEARCH = "--search";
    static final String POPULATION = "--population";
    static final String SEED = "--seed";
    static final String REPLICATE = "--replicate";
    static final String CONFIDENCE = "--confidence";
    static final String MINIMIZE = "--minimize";
    static final String MAXIMIZE = "--maximize";
    static final String REQUIRE = "--require";
    static final String METRIC = "--metric";

    static final String KEEP_FILES = "--keep-files";
    static final String RETRY = "--retry";
    static final String RESTART = "--restart";
    static final String SPARK = "--spark";
    static final String SPARK_CONF = "--spark-conf";

    private SweepSyntax() {}

    static CommandSpec sweep() {
        CommandSpec sweep = Syntax.onModel(SWEEP, "Simulate a model at many points, and find the best of them.");
        sweep.usageMessage().customSynopsis("ortho sweep PATH... --vary NAME=VALUES... --output DIR [OPTION]...");
        List.of(
                        one(
                                OUTPUT,
                                "DIR",
                                Path.class,
                                Syntax::path,
                                "The folder for the results. The same command resumes in it."),
                        many(
                                VARY,
                                "NAME=VALUES",
                                "Vary a parameter, or the top: n=1,2,5  n=1..8  n=1..64:x2  t=2ns..8ns:2ns  top=A,B."),
                        one(
                                POINTS,
                                "FILE",
                                Path.class,
                                Syntax::path,
                                "Take points from a CSV file, with a column for each parameter."),
                        count(SOBOL, 1, "Draw N points from the Sobol sequence, in place of all combinations."),
                        count(LATIN_HYPERCUBE, 1, "Draw N points from a Latin hypercube."),
                        count(SEARCH, 1, "Search for the Pareto front, and visit N points at most."),
                        count(POPULATION, 2, "The points in a generation of the search. Default: 24."),
                        one(SEED, "N", Long.class, SweepSyntax::seed, "Seed the sample or the search. Default: 1."),
                        one(
                                REPLICATE,
                                "NAME=VALUES",
                                String.class,
                                text -> text,
                                "Give means over these values, such as seed=1..10."),
                        one(
                                CONFIDENCE,
                                "PERCENT",
                                Double.class,
                                SweepSyntax::percent,
                                "The level of their intervals. Default: 95."),
                        many(MINIMIZE, "METRIC", "An objective. Default: time."),
                        many(MAXIMIZE, "METRIC", "An objective."),
                        many(REQUIRE, "BOUND", "What a feasible point must meet, such as 'time<=4s'."),
                        many(METRIC, "PATTERN", "Show these metrics too, such as '*:peakFill'."),
                        one(
                                Syntax.UNTIL,
                                "TIME",
                                Long.class,
                                Syntax::time,
                                "End each run after everything at this simulated time."),
                        one(
                                Syntax.TIMEOUT,
                                "DURATION",
                                Duration.class,
                                Syntax::duration,
                                "Give up a run after this wall time, such as 90s or 5min."),
                        one(
                                Syntax.THREADS,
                                "N",
                                Integer.class,
                                Syntax::threads,
                                "How many runs go on at once. Default: one for each core."),
                        flag(KEEP_FILES, "Keep what each run writes and prints, under DIR/files."),
                        flag(RETRY, "Repeat the runs that failed or passed their time limit."),
                        flag(RESTART, "Discard the results that DIR holds."),
                        one(
                                SPARK,
                                "MASTER",
                                String.class,
                                text -> text,
                                "Run on Apache Spark, with the optional module."),
                        Syntax.option(SPARK_CONF, "NAME=VALUE", "A property of Spark.")
                                .type(List.class)
                                .auxiliaryTypes(Syntax.Setting.class)
                                .converters(Syntax.Setting::parse)
                                .build())
                .forEach(sweep::addOption);
        return sweep;
    }

    private static <T> OptionSpec one(
            String name, String label, Class<T> type, ITypeConverter<T> converter, String description) {
        return Syntax.option(name, label, description)
                .type(type)
                .converters(converter)
                .build();
    }

    private static OptionSpec many(String name, String label, String description) {
        return Syntax.option(name, label, description + " May repeat.")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build();
    }

    private static OptionSpec flag(String name, String description) {
        return OptionSpec.builder(name).description(description).build();
    }

    private static OptionSpec count(String name, int least, String description) {
        ITypeConverter<Integer> converter = text -> {
            int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
            if (count < least || count > Sweep.MOST_POINTS) {
                throw new TypeConversionException(
                        "'" + text + "' is not a number from " + least + " to " + Sweep.MOST_POINTS);
            }
            return count;
        };
        return one(name, "N", Integer.class, converter, description);
    }

    private static long seed(String text) {
        if (!text.matches("-?[0-9]{1,18}")) {
            throw new TypeConversionException("'" + text + "' is not a whole number of 18 digits at most");
        }
        return Long.parseLong(text);
    }

    private static double percent(String text) {
        double percent = text.matches("[0-9]+(\\.[0-9]+)?%?") ? Double.parseDouble(text.replace("%", "")) : 0;
        if (percent < 50 || percent >= 100) {
            throw new TypeConversionException("'" + text + "' is not a percentage from 50 to below 100, such as 95");
        }
        return percent;
    }
}
