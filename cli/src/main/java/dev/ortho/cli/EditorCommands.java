package dev.ortho.cli;

import dev.ortho.editor.SourceFormatter;
import dev.ortho.editor.lsp.OrthoServer;
import dev.ortho.project.FileErrors;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ortho format} and {@code ortho lsp}. */
final class EditorCommands {
    static final String FORMAT = "format";
    static final String LSP = "lsp";
    private static final String CHECK = "--check";

    private final Console console;
    private final Map<String, String> environment;
    private boolean foundUnformatted;
    private boolean foundErrors;
    private boolean lostOutput;

    EditorCommands(Console console, Map<String, String> environment) {
        this.console = console;
        this.environment = environment;
    }

    static CommandSpec formatSyntax() {
        return Syntax.command(FORMAT, "Lay source files out in the common style, and list those that change.")
                .addPositional(Syntax.paths()
                        .description("A source file, or a folder to search for .ortho files.")
                        .build())
                .addOption(OptionSpec.builder(CHECK)
                        .description("Change nothing, and end with status 1 if a file would change.")
                        .build());
    }

    static CommandSpec serverSyntax() {
        return Syntax.command(LSP, "Serve an editor by the Language Server Protocol, on standard input and output.")
                .addOption(Syntax.libraries())
                .addOption(OptionSpec.builder("--stdio")
                        .description("Changes nothing; some editors pass it.")
                        .build());
    }

    int format(ParseResult command) {
        boolean onlyCheck = command.hasMatchedOption(CHECK);

        new SourceFormatter()
                .format(
                        command.matchedPositionalValue(0, List.<Path>of()),
                        onlyCheck,
                        file -> {
                            foundUnformatted |= onlyCheck;
                            lostOutput = lostOutput || !console.print(file + "\n");
                        },
                        message -> {
                            foundErrors = true;
                            console.report(message);
                        });
        if (foundErrors) {
            return Result.Status.INVALID.exitStatus();
        }
        return (foundUnformatted || lostOutput ? Result.Status.FAILED : Result.Status.COMPLETED).exitStatus();
    }

    int serve(ParseResult command) {
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        Path cache = Simulation.cacheFolder(environment);
        Path folder;
        try {
            folder = cache != null ? cache : Files.createTempDirectory(temporary, "ortho-");
        } catch (IOException e) {
            console.report("error: " + FileErrors.cannot("create a folder in", temporary, e));
            return Result.Status.FAILED.exitStatus();
        }
        Faults faults = new Faults(temporary, console);
        return new OrthoServer(
                        folder,
                        command.matchedOptionValue(Syntax.PATH, List.<Path>of()),
                        Syntax.version(),
                        fault -> faults.describe(fault, LSP))
                .serve(System.in, console.output(), console::report);
    }
}
