package dev.ortho.mapping;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Expr;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.Program;
import dev.ortho.mapping.evaluation.EvaluationException;
import dev.ortho.mapping.evaluation.Evaluator;
import dev.ortho.mapping.evaluation.Scope;
import java.util.List;

/** Evaluates the expressions of netlists, and says in which instance one failed. */
final class Computations {
    private static final int LONGEST_PATH = 120;

    private final Evaluator evaluator;

    Computations(Program program) {
        evaluator = new Evaluator(program);
    }

    Object value(Expr expr, Scope scope, Node.Netlist netlist) {
        try {
            return evaluator.evaluate(expr, scope);
        } catch (EvaluationException e) {
            Diagnostic error = Diagnostic.error(e.location(), e.getMessage() + within(netlist) + neededBy(expr, e));
            throw new InvalidModelException(List.of(error));
        }
    }

    int number(Expr expr, Scope scope, Node.Netlist netlist) {
        return (Integer) value(expr, scope, netlist);
    }

    boolean holds(Expr expr, Scope scope, Node.Netlist netlist) {
        return (Boolean) value(expr, scope, netlist);
    }

    /** The end of a message about something in this netlist instance. */
    static String within(Node.Netlist netlist) {
        return netlist.depth == 0 ? "" : " (in " + quoted(netlist) + ")";
    }

    static String quoted(Node node) {
        String path = node.path();
        int keep = LONGEST_PATH / 2;
        return path.length() <= LONGEST_PATH
                ? "'" + path + "'"
                : "'" + path.substring(0, keep) + " ... " + path.substring(path.length() - keep) + "'";
    }

    private static String neededBy(Expr expr, EvaluationException failure) {
        Location start = expr.location();
        boolean sameLine = start.file().equals(failure.location().file())
                && start.line() == failure.location().line();
        return sameLine ? "" : " (while computing the value at " + start + ")";
    }
}
