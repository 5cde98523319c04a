package dev.ortho.cli;

import dev.ortho.project.FileErrors;
import dev.ortho.project.NewFiles;
import dev.ortho.sdf3.Sdf3Import;
import dev.ortho.simulator.Result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code ortho import}. */
final class ImportCommand {
    static final String NAME = "import";
    static final String SDF3 = "sdf3";
    private static final String OUTPUT = "--output";
    private static final String EXTENSION = ".ortho";

    private ImportCommand() {}

    static CommandSpec syntax() {
        CommandSpec sdf3 = Syntax.command(SDF3, "Turn an SDF or CSDF dataflow graph into a behavior.")
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("FILE")
                        .arity("1")
                        .required(true)
                        .description("An XML file in the format of SDF3.")
                        .type(Path.class)
                        .converters(Syntax::path)
                        .build())
                .addOption(Syntax.option(
                                OUTPUT, "PATH", "A new .ortho file, or a folder for one. Default: standard output.")
                        .type(Path.class)
                        .converters(Syntax::path)
                        .build());
        CommandSpec command = Syntax.command(NAME, "Turn another tool's model into Ortho source.");
        command.usageMessage().synopsisSubcommandLabel("FORMAT");
        return command.addSubcommand(SDF3, sdf3);
    }

    /** Gives the exit status, as does {@code show}, which writes to standard output. */
    static int sdf3(ParseResult command, Console console, ToIntFunction<String> show) {
        Sdf3Import imported;
        try {
            imported = Sdf3Import.read(command.matchedPositionalValue(0, Path.of(".")));
        } catch (Sdf3Import.Refusal refusal) {
            console.report(String.valueOf(refusal.getMessage()));
            return Status.INVALID.exitStatus();
        }
        imported.warnings().forEach(console::report);
        if (!command.hasMatchedOption(OUTPUT)) {
            return show.applyAsInt(imported.source());
        }
        Path output = command.matchedOptionValue(OUTPUT, Path.of("."));
        Path file = output.toString().endsWith(EXTENSION) ? output : output.resolve(imported.behavior() + EXTENSION);
        return write(file, imported, console).exitStatus();
    }

    /** An earlier import may have been edited, so nothing is replaced. */
    private static Status write(Path file, Sdf3Import imported, Console console) {
        if (Files.exists(file)) {
            console.report("error: '" + file + "' exists already; remove it, or choose another " + OUTPUT);
            return Status.INVALID;
        }
        try {
            Path folder = file.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            NewFiles.write(Map.of(file, imported.source()));
        } catch (IOException e) {
            console.report("error: " + FileErrors.cannot("write", file, e));
            return Status.FAILED;
        }
        console.report("wrote the behavior " + imported.behavior() + " to " + file);
        return Status.COMPLETED;
    }
}
