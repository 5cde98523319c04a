package dev.ortho.simulator.prediction;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.Members;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that the variables of some code start with, and which of them keep that value. */
final class Initializers {
    private final Map<Variable, Expr> initial = new HashMap<>();
    private final Set<Variable> changed = new HashSet<>();

    private Initializers() {}

    static Initializers of(Program program, Declaration.Component component) {
        Initializers found = new Initializers();
        Set<Variable> earlier = new HashSet<>();
        for (Declaration.Field field : component.fields()) {
            // A field that is read before its turn is still zero, and the kernel writes a manager's requests.
            boolean readsLater = Trees.anyExpression(
                    field.value(),
                    expr -> expr instanceof Expr.Read read
                            && read.variable().kind() == Variable.Kind.FIELD
                            && !earlier.contains(read.variable()));
            if (!readsLater && component.manager() == null) {
                found.initial.put(field.variable(), field.value());
            }
            earlier.add(field.variable());
            found.read(program, component, new Stmt.Evaluate(field.value()));
        }
        component.methods().forEach(method -> found.read(program, component, Members.body(method)));
        return found;
    }

    static Initializers of(Program program, Routine function) {
        Initializers found = new Initializers();
        found.read(program, null, Members.body(function));
        return found;
    }

    @Nullable
    Expr initial(Variable variable) {
        return initial.get(variable);
    }

    boolean changes(Variable variable) {
        return changed.contains(variable);
    }

    private void read(Program program, Declaration.@Nullable Component component, Stmt body) {
        Trees.eachStatement(body, stmt -> {
            if (stmt instanceof Stmt.Declare declare) {
                initial.put(declare.variable(), declare.value());
            } else if (stmt instanceof Stmt.Switch) {
                // A later case sees the local, without its value.
                Trees.children(stmt).stream()
                        .filter(Stmt.Declare.class::isInstance)
                        .forEach(declare -> changed.add(((Stmt.Declare) declare).variable()));
            }
        });
        Trees.eachExpression(
                body,
                expr -> Members.writtenPlaces(program, component, expr).stream()
                        .map(Trees::root)
                        .filter(Objects::nonNull)
                        .forEach(changed::add));
    }
}
