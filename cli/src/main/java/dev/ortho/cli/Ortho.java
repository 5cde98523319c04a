package dev.ortho.cli;

import dev.ortho.simulator.Optimization;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Scheduler;
import dev.ortho.simulator.Simulation;
import dev.ortho.simulator.Summary;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Carries out one command line. */
final class Ortho {
    private final Console console;
    private final Map<String, String> environment;

    Ortho(Console console, Map<String, String> environment) {
        this.console = console;
        this.environment = environment;
    }

    /** Gives the exit status. An exception is a fault of Ortho. */
    int execute(String... arguments) {
        try {
            return dispatch(arguments);
        } catch (ParameterException e) {
            console.report(UsageErrors.describe(e));
            return Result.Status.INVALID.exitStatus();
        }
    }

    private int dispatch(String[] arguments) {
        for (String argument : arguments) {
            // Java has put this in place of the bytes that it could not decode.
            if (argument.indexOf('\uFFFD') >= 0) {
                console.report(
                        "error: the argument '" + argument
                                + "' is not valid UTF-8; set the terminal to UTF-8, and rename a file whose name is in a legacy code page");
                return Result.Status.INVALID.exitStatus();
            }
        }
        CommandLine commandLine =
                new CommandLine(Syntax.ortho(arguments)).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        UsageErrors.refuseLooseUnit(commandLine, arguments);
        ParseResult parsed = commandLine.parseArgs(arguments);
        ParseResult command = parsed;
        boolean help = parsed.isUsageHelpRequested();
        while (command.hasSubcommand()) {
            command = command.subcommand();
            help |= command.isUsageHelpRequested();
        }
        if (parsed.isVersionHelpRequested()) {
            return show("ortho " + Syntax.version() + "\n");
        } else if (help) {
            return show(usage(command));
        } else if (!command.commandSpec().subcommands().isEmpty()) {
            console.report("error: a command is missing\n" + usage(command).stripTrailing());
            return Result.Status.INVALID.exitStatus();
        }
        return switch (command.commandSpec().name()) {
            case FileCommands.NEW, FileCommands.PACK, FileCommands.DOC, FileCommands.XMI, FileCommands.ECORE ->
                new FileCommands(console).execute(command);
            case EditorCommands.FORMAT -> new EditorCommands(console, environment).format(command);
            case EditorCommands.LSP -> new EditorCommands(console, environment).serve(command);
            case Syntax.COMPLETION -> show(AutoComplete.bash("ortho", commandLine));
            case ImportCommand.SDF3 -> ImportCommand.sdf3(command, console, this::show);
            case SweepSyntax.SWEEP -> new SweepCommand(command, console).run(Simulation.cacheFolder(environment));
            case RefineCommand.NAME -> RefineCommand.execute(command, console);
            case SystemCCommand.SYSTEMC -> SystemCCommand.execute(command, console);
            default -> onModel(command);
        };
    }

    private int onModel(ParseResult command) {
        String name = command.commandSpec().name();
        boolean simulates = name.equals(Syntax.RUN) || name.equals(Syntax.RACES) || explainsRun(command);
        return simulates ? Signals.interrupting(() -> carryOut(command)) : carryOut(command);
    }

    private static boolean explainsRun(ParseResult command) {
        return command.hasMatchedOption(Syntax.PARALLEL) || command.hasMatchedOption(Syntax.PICTURE);
    }

    private int carryOut(ParseResult command) {
        Simulation simulation = simulation(command);
        Result result = switch (command.commandSpec().name()) {
            case Syntax.CHECK -> simulation.check();
            case Syntax.EXPLAIN ->
                explainsRun(command)
                        ? simulation.explainParallel(command.matchedOptionValue(Syntax.PICTURE, null))
                        : simulation.explain();
            case Syntax.RACES -> simulation.races();
            case Syntax.GRAPH -> simulation.graph();
            default -> simulation.run();
        };
        console.endProgress();
        Summary summary = result.summary();
        if (summary != null) {
            console.report(Summaries.closing(summary));
        }
        if (result.results() != null) {
            ResultSummary.lines(result.results()).forEach(console::report);
        }
        return result.status().exitStatus();
    }

    private Simulation simulation(ParseResult command) {
        Simulation simulation = new Simulation(command.matchedPositionalValue(0, List.<Path>of()))
                .output(console.output())
                .errors(console.error())
                .cache(Simulation.cacheFolder(environment));
        command.matchedOptionValue(Syntax.PATH, List.<Path>of()).forEach(simulation::library);
        command.matchedOptionValue(Syntax.SET, List.<Syntax.Setting>of())
                .forEach(setting -> simulation.set(setting.name(), setting.value()));
        command.matchedOptionValue(Syntax.REPORT, List.<Path>of()).forEach(simulation::report);
        command.matchedOptionValue(Syntax.TRACE, List.<Path>of()).forEach(simulation::trace);
        command.matchedOptionValue(Syntax.TRACE_FILTER, List.<String>of()).forEach(simulation::traceFilter);
        given(command, Syntax.TOP, String.class, simulation::top);
        given(command, Syntax.UNTIL, Long.class, simulation::until);
        given(command, Syntax.TIMEOUT, Duration.class, simulation::timeout);
        given(command, Syntax.MAX_SWEEPS, Long.class, simulation::maxSweeps);
        given(command, Syntax.SCHEDULER, Scheduler.class, simulation::scheduler);
        given(command, Syntax.THREADS, Integer.class, simulation::threads);
        given(command, Syntax.PREDICT, Syntax.Predictions.class, chosen -> simulation.predictions(chosen.kinds()));
        given(command, Syntax.SHUFFLE, Long.class, simulation::shuffle);
        given(command, Syntax.OPTIMIZE, Optimization.class, simulation::optimization);
        if (console.isTerminal()) {
            simulation.onProgress(summary -> console.showProgress(Summaries.progress(summary)));
        }
        return simulation;
    }

    static <T> void given(ParseResult command, String option, Class<T> type, Consumer<T> setter) {
        if (command.hasMatchedOption(option)) {
            setter.accept(type.cast(command.matchedOption(option).getValue()));
        }
    }

    private static String usage(ParseResult command) {
        return command.commandSpec().commandLine().setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private int show(String text) {
        return (console.print(text) ? Result.Status.COMPLETED : Result.Status.FAILED).exitStatus();
    }
}
