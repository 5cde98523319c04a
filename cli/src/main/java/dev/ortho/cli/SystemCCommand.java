package dev.ortho.cli;

import dev.ortho.simulator.Optimization;
import dev.ortho.systemc.SystemCExport;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ortho export systemc}. */
final class SystemCCommand {
    static final String SYSTEMC = "systemc";
    private static final String NATIVE_CHANNELS = "--native-channels";

    private SystemCCommand() {}

    static CommandSpec syntax() {
        return Syntax.onModel(SYSTEMC, "Write the design as C++17 for SystemC, which prints what 'ortho run' prints.")
                .addOption(Syntax.option(Syntax.UNTIL, "TIME", "Have the program end after everything at this time.")
                        .type(Long.class)
                        .converters(Syntax::time)
                        .build())
                .addOption(Syntax.optimize())
                .addOption(OptionSpec.builder(NATIVE_CHANNELS)
                        .description("Turn library FIFOs into sc_fifo, and the top netlist's ports into SystemC ports.")
                        .build())
                .addOption(FileCommands.output("DIR", "The folder to write into."));
    }

    /** Gives the exit status. */
    static int execute(ParseResult command, Console console) {
        SystemCExport export = new SystemCExport(command.matchedPositionalValue(0, List.<Path>of()))
                .nativeChannels(command.hasMatchedOption(NATIVE_CHANNELS))
                .errors(console.error());
        command.matchedOptionValue(Syntax.PATH, List.<Path>of()).forEach(export::library);
        command.matchedOptionValue(Syntax.SET, List.<Syntax.Setting>of())
                .forEach(setting -> export.set(setting.name(), setting.value()));
        Ortho.given(command, Syntax.TOP, String.class, export::top);
        Ortho.given(command, Syntax.UNTIL, Long.class, export::until);
        Ortho.given(command, Syntax.OPTIMIZE, Optimization.class, export::optimization);
        return export.writeTo(command.matchedOptionValue(FileCommands.OUTPUT, Path.of(".")))
                .status()
                .exitStatus();
    }
}
