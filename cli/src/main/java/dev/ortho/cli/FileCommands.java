package dev.ortho.cli;

import dev.ortho.project.FileErrors;
import dev.ortho.project.Starter;
import dev.ortho.simulator.Exports;
import dev.ortho.simulator.Model;
import dev.ortho.simulator.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The commands that write files and simulate nothing. */
final class FileCommands {
    static final String NEW = "new";
    static final String PACK = "pack";
    static final String DOC = "doc";
    static final String XMI = "xmi";
    static final String ECORE = "ecore";
    static final String OUTPUT = "--output";

    private final Console console;

    FileCommands(Console console) {
        this.console = console;
    }

    static CommandSpec newProject() {
        return Syntax.command(NEW, "Start a project, with a behavior, an architecture and a mapping.")
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("NAME")
                        .arity("1")
                        .required(true)
                        .description("The folder to create.")
                        .type(Path.class)
                        .converters(Syntax::path)
                        .build());
    }

    static CommandSpec pack() {
        return Syntax.command(PACK, "Pack a model's packages as a library, for --path and project files.")
                .addPositional(Syntax.paths().build())
                .addOption(Syntax.libraries())
                .addOption(output("FILE.jar", "The library to write."));
    }

    static CommandSpec doc() {
        return Syntax.command(DOC, "Write a reference from doc comments; with no PATH, that of the standard library.")
                .addPositional(Syntax.paths().arity("0..*").required(false).build())
                .addOption(Syntax.libraries())
                .addOption(output("FILE.html", "The page to write."));
    }

    static CommandSpec xmi() {
        return Syntax.command(XMI, "Write the model as XMI, which EMF tools read and Ortho runs.")
                .addPositional(Syntax.paths().build())
                .addOption(Syntax.top())
                .addOption(Syntax.libraries())
                .addOption(output("FILE.xmi", "The file to write."));
    }

    static CommandSpec ecore() {
        return Syntax.command(ECORE, "Write the metamodel of the XMI files, as .ecore files.")
                .addOption(output("DIR", "The folder to write into."));
    }

    static OptionSpec output(String label, String description) {
        return Syntax.option(OUTPUT, label, description)
                .required(true)
                .type(Path.class)
                .converters(Syntax::path)
                .build();
    }

    /** Gives the exit status. */
    int execute(ParseResult command) {
        if (command.commandSpec().name().equals(NEW)) {
            return create(command.matchedPositionalValue(0, Path.of(".")));
        }
        Path output = command.matchedOptionValue(OUTPUT, Path.of("."));
        List<Path> paths = command.matchedPositionalValue(0, List.of());
        Model model = Model.of(paths);
        for (Path library : command.matchedOptionValue(Syntax.PATH, List.<Path>of())) {
            model = model.withLibrary(library);
        }
        Result result = switch (command.commandSpec().name()) {
            case PACK -> Exports.library(model, output);
            case DOC -> paths.isEmpty() ? Exports.standardReference(output) : Exports.reference(model, output);
            case XMI -> Exports.xmi(model, command.matchedOptionValue(Syntax.TOP, null), output);
            default -> Exports.ecore(output);
        };
        if (!result.message().isEmpty()) {
            console.report(result.message());
        }
        return result.status().exitStatus();
    }

    private int create(Path folder) {
        try {
            Starter.create(folder).forEach(file -> console.report("created " + file));
            String word = folder.toString();
            console.report("run it with: ortho run " + (word.contains(" ") ? '"' + word + '"' : word));
            return Result.Status.COMPLETED.exitStatus();
        } catch (IOException e) {
            console.report("error: " + FileErrors.cannot("create the project", folder, e));
            return Result.Status.INVALID.exitStatus();
        }
    }
}
