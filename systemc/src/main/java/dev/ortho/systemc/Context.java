package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Program;
import dev.ortho.mapping.Design;
import dev.ortho.simulator.analysis.Preparation;
import dev.ortho.simulator.codegen.Writes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What all the writers of one export share. */
final class Context {
    final Preparation prepared;
    final Design design;
    final Program program;
    final boolean nativeChannels;
    final Globals globals;
    final Writes writes;
    final Passing passing;
    final Comments comments = new Comments();

    /** Those of the top-level functions. */
    final Effects effects;

    /** Whether some function that has been written calls itself. */
    boolean recurses;

    private final Map<String, List<Declaration.Constant>> constants;

    Context(Preparation prepared, boolean nativeChannels) {
        this.prepared = prepared;
        this.nativeChannels = nativeChannels;
        design = prepared.woven().design();
        program = design.program();
        globals = new Globals(program);
        writes = new Writes(program);
        passing = new Passing(design, writes);
        effects = new Effects(program, writes, null);
        constants = program.declarations().values().stream()
                .filter(Declaration.Constant.class::isInstance)
                .map(Declaration.Constant.class::cast)
                .collect(Collectors.groupingBy(constant -> Globals.simpleName(constant.name())));
    }

    /** The constant that the model names where the checker has put this literal, if any. */
    Optional<Declaration.Constant> constantAt(Expr.Literal literal) {
        return constants.getOrDefault(comments.text(literal.location()), List.of()).stream()
                .filter(constant -> constant.type().equals(literal.type())
                        && constant.value() instanceof Expr.Literal value
                        && value.value().equals(literal.value()))
                .findFirst();
    }
}
