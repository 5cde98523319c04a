package dev.ortho.language.checking;

import dev.ortho.ir.Spelling;
import dev.ortho.ir.Stmt;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.Rejection;
import dev.ortho.metamodel.core.BreakStatement;
import dev.ortho.metamodel.core.ContinueStatement;
import dev.ortho.metamodel.core.LabelledStatement;
import dev.ortho.metamodel.core.LoopStatement;
import dev.ortho.metamodel.core.Reference;
import dev.ortho.metamodel.core.Statement;
import dev.ortho.metamodel.core.SwitchStatement;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Numbers the loops, switches and labelled statements of one function, and finds the one that a jump means. */
final class Jumps {
    private final Report report;
    private final Map<Statement, Integer> ids = new HashMap<>();

    Jumps(Report report) {
        this.report = report;
    }

    int id(Statement target) {
        return ids.computeIfAbsent(target, key -> ids.size());
    }

    /** The id of a labelled statement, which must not be inside one of the same name. */
    int enter(LabelledStatement action) {
        labelsAround(action)
                .filter(outer -> outer.getName().equals(action.getName()))
                .findFirst()
                .ifPresent(outer -> report.duplicate(action, outer));
        return id(action);
    }

    Stmt leave(BreakStatement jump) {
        if (jump.getLabel() != null) {
            return new Stmt.Break(id(labelled(jump.getLabel())));
        }
        return new Stmt.Break(id(around(jump)
                .filter(outer -> outer instanceof LoopStatement || outer instanceof SwitchStatement)
                .findFirst()
                .orElseThrow(() -> Rejection.at(jump, "'break' needs a loop or a switch around it, or a label"))));
    }

    Stmt repeat(ContinueStatement jump) {
        if (jump.getLabel() == null) {
            return new Stmt.Continue(id(around(jump)
                    .filter(LoopStatement.class::isInstance)
                    .findFirst()
                    .orElseThrow(() -> Rejection.at(jump, "'continue' needs a loop around it"))));
        }
        Statement target = labelled(jump.getLabel());
        while (target instanceof LabelledStatement action) {
            target = action.getBody();
        }
        if (!(target instanceof LoopStatement)) {
            throw Rejection.at(
                    jump.getLabel(), "'" + Nodes.name(jump.getLabel()) + "' is not a loop; leave it with 'break'");
        }
        return new Stmt.Continue(id(target));
    }

    private LabelledStatement labelled(Reference label) {
        String name = Nodes.name(label);
        return report.link(
                label,
                labelsAround(label)
                        .filter(outer -> outer.getName().equals(name))
                        .findFirst()
                        .orElseThrow(() -> Rejection.at(
                                label,
                                "no statement around this one has the label '" + name + "'"
                                        + Spelling.suggest(
                                                name, labelsAround(label).map(Nodes::declaredName)))));
    }

    private static Stream<LabelledStatement> labelsAround(EObject node) {
        return around(node).filter(LabelledStatement.class::isInstance).map(LabelledStatement.class::cast);
    }

    private static Stream<Statement> around(EObject node) {
        return Stream.iterate(node.eContainer(), Objects::nonNull, EObject::eContainer)
                .filter(Statement.class::isInstance)
                .map(Statement.class::cast);
    }
}
