package dev.ortho.simulator.front;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.language.Frontend;
import dev.ortho.language.validation.Analysis;
import dev.ortho.language.xmi.XmiReader;
import dev.ortho.project.Sources;
import dev.ortho.project.XmiFiles;
import dev.ortho.simulator.cache.CheckedProgram;
import dev.ortho.simulator.javacalls.JavaLinker;
import java.util.stream.Collectors;

/** Checks a model together with what it needs from its libraries. */
public final class Checker {
    private Checker() {}

    /** It needs a deep stack. The Java methods that the model names are not yet looked at. */
    public static Analysis analyze(Sources sources) {
        return XmiReader.analyze(new Frontend(), sources.model(), sources.packages(), XmiFiles::isXmi);
    }

    /** Throws an {@link InvalidModelException} if the analysis found errors. */
    public static Program require(Analysis analysis) {
        Program program = analysis.program();
        if (program == null) {
            throw new InvalidModelException(analysis.diagnostics());
        }
        return program;
    }

    /**
     * The whole check, which gives a program that can be compiled. It needs a deep stack.
     *
     * @throws InvalidModelException if the model has errors
     */
    public static CheckedProgram program(Sources sources) {
        Analysis analysis = analyze(sources);
        return new CheckedProgram(
                analysis.diagnostics().stream().map(Diagnostic::render).collect(Collectors.joining("\n")),
                JavaLinker.link(require(analysis), sources.classes()));
    }
}
