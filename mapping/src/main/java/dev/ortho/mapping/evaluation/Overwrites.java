package dev.ortho.mapping.evaluation;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Program;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the operands that must be copied because the expression that they are part of may write them. */
final class Overwrites {
    private final IdentityHashMap<Expr, Boolean> known = new IdentityHashMap<>();
    private final Program program;

    Overwrites(Program program) {
        this.program = program;
    }

    boolean mayChange(Expr operand, Expr whole) {
        return known.computeIfAbsent(operand, unused -> overlap(variablesIn(operand), written(whole)));
    }

    private static boolean overlap(Set<Variable> read, Set<Variable> written) {
        // Two ref parameters may be one and the same place.
        return !Collections.disjoint(read, written) || (anyReference(read) && anyReference(written));
    }

    private static boolean anyReference(Set<Variable> variables) {
        return variables.stream().anyMatch(variable -> variable.kind() == Variable.Kind.REFERENCE);
    }

    private static Set<Variable> variablesIn(Expr expr) {
        Set<Variable> variables = new HashSet<>();
        Trees.eachExpression(expr, part -> {
            if (part instanceof Expr.Read read) {
                variables.add(read.variable());
            }
        });
        return variables;
    }

    private Set<Variable> written(Expr whole) {
        Set<Variable> variables = new HashSet<>();
        Trees.eachExpression(whole, part -> {
            if (part instanceof Expr.Assign assign) {
                variables.add(Trees.root(assign.place()));
            } else if (part instanceof Expr.Update update) {
                variables.add(Trees.root(update.place()));
            } else if (part instanceof Expr.Call call) {
                List<Variable> parameters = program.function(call.function()).parameters();
                for (int i = 0; i < parameters.size(); i++) {
                    if (parameters.get(i).kind() == Variable.Kind.REFERENCE) {
                        variables.add(Trees.root(call.arguments().get(i)));
                    }
                }
            }
        });
        return variables;
    }
}
