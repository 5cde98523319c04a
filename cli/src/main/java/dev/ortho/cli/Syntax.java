package dev.ortho.cli;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Times;
import dev.ortho.simulator.Optimization;
import dev.ortho.simulator.Prediction;
import dev.ortho.simulator.Scheduler;
import dev.ortho.simulator.Simulation;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.TypeConversionException;

/** The commands and their options. They are built by calls, because reading annotations would slow every start. */
final class Syntax {
    static final String RUN = "run";
    static final String CHECK = "check";
    static final String EXPLAIN = "explain";
    static final String RACES = "races";
    static final String GRAPH = "graph";
    static final String COMPLETION = "completion";
    static final String EXPORT = "export";
    static final String TOP = "--top";
    static final String SET = "--set";
    static final String PATH = "--path";
    static final String UNTIL = "--until";
    static final String TIMEOUT = "--timeout";
    static final String MAX_SWEEPS = "--max-sweeps";
    static final String SCHEDULER = "--scheduler";
    static final String THREADS = "--threads";
    static final String OPTIMIZE = "--optimize";
    static final String PREDICT = "--predict";
    static final String SHUFFLE = "--shuffle";
    static final String PARALLEL = "--parallel";
    static final String PICTURE = "--picture";
    static final String REPORT = "--report";
    static final String TRACE = "--trace";
    static final String TRACE_FILTER = "--trace-filter";

    private Syntax() {}

    /** The commands that these arguments can need. Building all the others would add a tenth to the start of a run. */
    static CommandSpec ortho(String... arguments) {
        CommandSpec ortho = command("ortho", "Checks and simulates system-level models written in Ortho.");
        ortho.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        ortho.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .footer(
                        "%nExit status:",
                        "   0  The run ended normally.",
                        "   1  The model failed while running, or violated a constraint.",
                        "   2  The model or the command line is invalid.",
                        "   3  Deadlock.",
                        "  70  A fault in Ortho itself.",
                        "%n'ortho COMMAND --help' lists the options of a command.");
        ortho.addSubcommand(RUN, run());
        if (arguments.length > 0 && arguments[0].equals(RUN)) {
            return ortho;
        }
        return ortho.addSubcommand(CHECK, onModel(CHECK, "Report the errors in a model, without running it."))
                .addSubcommand(EXPLAIN, explain())
                .addSubcommand(
                        RACES,
                        running(
                                        RACES,
                                        "Run a model, and report the accesses that only the order of a sweep keeps apart.")
                                .addOption(scheduler()))
                .addSubcommand(GRAPH, onModel(GRAPH, "Draw the design as SVG, on standard output."))
                .addSubcommand(SweepSyntax.SWEEP, SweepSyntax.sweep())
                .addSubcommand(RefineCommand.NAME, RefineCommand.syntax())
                .addSubcommand(EditorCommands.FORMAT, EditorCommands.formatSyntax())
                .addSubcommand(EditorCommands.LSP, EditorCommands.serverSyntax())
                .addSubcommand(FileCommands.NEW, FileCommands.newProject())
                .addSubcommand(FileCommands.PACK, FileCommands.pack())
                .addSubcommand(FileCommands.DOC, FileCommands.doc())
                .addSubcommand(ImportCommand.NAME, ImportCommand.syntax())
                .addSubcommand(EXPORT, export())
                .addSubcommand(COMPLETION, command(COMPLETION, "Print a completion script for Bash and Zsh."));
    }

    static String version() {
        return Objects.requireNonNullElse(Syntax.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private static CommandSpec export() {
        CommandSpec export = command(EXPORT, "Write a model in a form for other tools.");
        export.usageMessage().synopsisSubcommandLabel("FORMAT");
        return export.addSubcommand(SystemCCommand.SYSTEMC, SystemCCommand.syntax())
                .addSubcommand(FileCommands.XMI, FileCommands.xmi())
                .addSubcommand(FileCommands.ECORE, FileCommands.ecore());
    }

    private static CommandSpec explain() {
        return running(EXPLAIN, "Show which checks the optimizer removes, and why the others must stay.")
                .addOption(OptionSpec.builder(PARALLEL)
                        .description(
                                "Instead, run the model out of order, and show its segments, what holds it back, and its critical path.")
                        .build())
                .addOption(option(PICTURE, "FILE.svg", "Do the same, and draw the segment graph.")
                        .type(Path.class)
                        .converters(Syntax::path)
                        .build());
    }

    /** A command that runs a model. */
    private static CommandSpec running(String name, String description) {
        return onModel(name, description)
                .addOption(option(UNTIL, "TIME", "End the run after everything at this time, such as 40ms.")
                        .type(Long.class)
                        .converters(Syntax::time)
                        .build())
                .addOption(option(
                                TIMEOUT,
                                "DURATION",
                                "Fail after this wall time, such as 90s or 5min, and say who was busy.")
                        .type(Duration.class)
                        .converters(Syntax::duration)
                        .build())
                .addOption(option(THREADS, "N", "How many threads to use. Default: one for each core.")
                        .type(Integer.class)
                        .converters(Syntax::threads)
                        .build())
                .addOption(optimize())
                .addOption(option(
                                PREDICT,
                                "KINDS",
                                "What the out-of-order scheduler foresees: none, all, or some of conflicts,time,events,mapping. Default: all.")
                        .type(Predictions.class)
                        .converters(Predictions::parse)
                        .build())
                .addOption(option(
                                SHUFFLE,
                                "SEED",
                                "Number the processes at random, to expose results that depend on their order.")
                        .type(Long.class)
                        .converters(Syntax::seed)
                        .build());
    }

    private static OptionSpec scheduler() {
        return choice(SCHEDULER, "NAME", Scheduler.class, Scheduler.AUTO);
    }

    private static CommandSpec run() {
        return running(RUN, "Simulate a model.")
                .addOption(
                        option(MAX_SWEEPS, "N", "Fail if time does not advance within N sweeps, and say who was busy.")
                                .type(Long.class)
                                .converters(Syntax::sweeps)
                                .build())
                .addOption(scheduler())
                .addOption(files(REPORT, "Write the results as a page (.html) or as data (.json). May repeat."))
                .addOption(files(TRACE, "Write a trace for GTKWave (.vcd) or Perfetto (.json). May repeat."))
                .addOption(option(
                                TRACE_FILTER,
                                "INSTANCE",
                                "Trace only this instance or netlist, such as board or 'app.*.idct'. May repeat.")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .build());
    }

    private static OptionSpec files(String name, String description) {
        return option(name, "FILE", description)
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .converters(Syntax::path)
                .build();
    }

    static CommandSpec onModel(String name, String description) {
        return command(name, description)
                .addPositional(paths().build())
                .addOption(top())
                .addOption(
                        option(SET, "NAME=VALUE", "Give a parameter of the top netlist, such as n=100 or period=5ns.")
                                .type(List.class)
                                .auxiliaryTypes(Setting.class)
                                .converters(Setting::parse)
                                .build())
                .addOption(libraries());
    }

    static PositionalParamSpec.Builder paths() {
        return PositionalParamSpec.builder()
                .paramLabel("PATH")
                .arity("1..*")
                .required(true)
                .description("A source or XMI file, a project, or a folder to search for .ortho files.")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .converters(Syntax::path);
    }

    static OptionSpec top() {
        return option(TOP, "NAME", "The top netlist. Default: the project's, else Main, else the only outermost one.")
                .type(String.class)
                .build();
    }

    static OptionSpec libraries() {
        return option(PATH, "DIR_OR_JAR", "A library, whose packages and Java classes the model may use.")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .converters(Syntax::path)
                .build();
    }

    static CommandSpec command(String name, String description) {
        CommandSpec command = CommandSpec.create().name(name);
        command.usageMessage()
                .description(description)
                .sortOptions(false)
                .sortSynopsis(false)
                .longOptionsMaxWidth(24);
        return command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    static OptionSpec optimize() {
        return choice(OPTIMIZE, "LEVEL", Optimization.class, Optimization.FULL);
    }

    private static <E extends Enum<E>> OptionSpec choice(String name, String label, Class<E> type, E standard) {
        return choice(name, label, type, word(standard));
    }

    static <E extends Enum<E>> OptionSpec choice(String name, String label, Class<E> type, String standard) {
        Map<String, E> values = new LinkedHashMap<>();
        for (E value : type.getEnumConstants()) {
            values.put(word(value), value);
        }
        String words = String.join(", ", values.keySet());
        return option(name, label, "One of " + words + ". Default: " + standard + ".")
                .completionCandidates(values.keySet())
                .type(type)
                .converters(text -> {
                    if (!values.containsKey(text)) {
                        throw new TypeConversionException("'" + text + "' is not one of " + words);
                    }
                    return values.get(text);
                })
                .build();
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static OptionSpec.Builder option(String name, String label, String description) {
        return OptionSpec.builder(name).paramLabel(label).description(description);
    }

    static Path path(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException("a path cannot be empty");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("'" + text + "' cannot be a file's name in this locale");
        }
    }

    static long time(String text) {
        try {
            long time = Times.parse(text);
            if (time < 0) {
                throw new TypeConversionException("a run cannot end before time 0");
            }
            return time;
        } catch (ModelFailure failure) {
            throw new TypeConversionException(failure.getMessage());
        }
    }

    /** A bare number is seconds. */
    static Duration duration(String text) {
        Matcher parts =
                Pattern.compile("([0-9]{1,9}(?:\\.[0-9]+)?) ?(ms|s|min|h|)").matcher(text.strip());
        Map<String, Integer> units = Map.of("ms", 1, "", 1000, "s", 1000, "min", 60_000, "h", 3_600_000);
        long millis = parts.matches()
                ? Math.round(Double.parseDouble(parts.group(1)) * units.getOrDefault(parts.group(2), 0))
                : 0;
        if (millis < 1) {
            throw new TypeConversionException(
                    "'" + text + "' is not a duration; write a number above 0 and one of ms, s, min and h");
        }
        return Duration.ofMillis(millis);
    }

    private static long sweeps(String text) {
        if (!text.matches("0*[1-9][0-9]{0,17}")) {
            throw new TypeConversionException("'" + text + "' is not a whole number above 0");
        }
        return Long.parseLong(text);
    }

    static int threads(String text) {
        int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
        if (count < 1 || count > Simulation.MOST_THREADS) {
            throw new TypeConversionException("'" + text + "' is not a number from 1 to " + Simulation.MOST_THREADS);
        }
        return count;
    }

    private static long seed(String text) {
        if (!text.matches("-?[0-9]{1,18}")) {
            throw new TypeConversionException("'" + text + "' is not a whole number of up to 18 digits");
        }
        return Long.parseLong(text);
    }

    /** The value of {@code --predict}. */
    record Predictions(Set<Prediction> kinds) {
        static Predictions parse(String text) {
            Set<Prediction> kinds = EnumSet.noneOf(Prediction.class);
            for (String name : text.strip().split(" *, *", -1)) {
                List<Prediction> named = Arrays.stream(Prediction.values())
                        .filter(kind -> name.equals("all") || name.equals(word(kind)))
                        .toList();
                if (named.isEmpty() && !name.equals("none")) {
                    throw new TypeConversionException(
                            "'" + name + "' is not one of none, all, conflicts, time, events, mapping");
                }
                kinds.addAll(named);
            }
            return new Predictions(kinds);
        }
    }

    /** One {@code --set}. The value is all that follows the first equals sign. */
    record Setting(String name, String value) {
        static Setting parse(String text) {
            int sign = text.indexOf('=');
            if (sign < 1) {
                throw new TypeConversionException("'" + text + "' is not of the form NAME=VALUE");
            }
            return new Setting(text.substring(0, sign).strip(), text.substring(sign + 1));
        }
    }
}
