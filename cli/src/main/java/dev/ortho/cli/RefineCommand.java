package dev.ortho.cli;

import dev.ortho.simulator.Model;
import dev.ortho.simulator.Refinement;
import dev.ortho.simulator.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code ortho refine}. */
final class RefineCommand {
    static final String NAME = "refine";

    private static final String DECISIONS = "--decisions";
    private static final String TO = "--to";
    private static final String FORCE = "--force";

    private RefineCommand() {}

    static CommandSpec syntax() {
        return Syntax.onModel(NAME, "Write the next level's architecture and mapping, from a file of decisions.")
                .addOption(Syntax.option(
                                DECISIONS, "FILE", "Default: " + Refinement.DECISIONS + " in or beside the first PATH.")
                        .type(Path.class)
                        .converters(Syntax::path)
                        .build())
                .addOption(Syntax.choice(TO, "LEVEL", Refinement.Level.class, "the first that has no file yet"))
                .addOption(OptionSpec.builder(FORCE)
                        .type(boolean.class)
                        .description("Replace the level's file, even if it was edited.")
                        .build());
    }

    static int execute(ParseResult command, Console console) {
        List<Path> paths = command.matchedPositionalValue(0, List.of());
        Model model = Model.of(paths);
        for (Path library : command.matchedOptionValue(Syntax.PATH, List.<Path>of())) {
            model = model.withLibrary(library);
        }
        Path first = paths.get(0);
        Path usual = Files.isDirectory(first)
                ? first.resolve(Refinement.DECISIONS)
                : first.resolveSibling(Refinement.DECISIONS);
        Refinement refinement = new Refinement(model, command.matchedOptionValue(DECISIONS, usual))
                .replace(command.hasMatchedOption(FORCE));
        command.matchedOptionValue(Syntax.SET, List.<Syntax.Setting>of())
                .forEach(setting -> refinement.set(setting.name(), setting.value()));
        Ortho.given(command, Syntax.TOP, String.class, refinement::top);
        Ortho.given(command, TO, Refinement.Level.class, refinement::to);
        Result result = refinement.write();
        console.report(result.message());
        return result.status().exitStatus();
    }
}
