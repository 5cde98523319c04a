package dev.ortho.simulator.front;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.language.Checked;
import dev.ortho.language.Frontend;
import dev.ortho.project.Sources;
import dev.ortho.simulator.cache.CheckedProgram;
import java.util.stream.Collectors;

/** Checks a model together with what it needs from its libraries. */
public final class Checker {
    private Checker() {}

    public static Checked check(Sources sources) {
        return new Frontend().check(sources.model(), sources.packages());
    }

    /**
     * The same, for a caller that cannot go on without a program.
     *
     * @throws InvalidModelException if the model has errors
     */
    public static CheckedProgram program(Sources sources) {
        Checked checked = check(sources);
        Program program = checked.program();
        if (program == null) {
            throw new InvalidModelException(checked.diagnostics());
        }
        return new CheckedProgram(
                checked.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining("\n")), program);
    }
}
