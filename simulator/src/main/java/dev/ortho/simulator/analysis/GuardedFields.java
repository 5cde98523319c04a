package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;

/** The fields of each kind of medium that a guard can read. A change to any other field need wake nobody. */
public final class GuardedFields {
    private final IdentityHashMap<Declaration.Component, Set<Variable>> known = new IdentityHashMap<>();

    public boolean contains(Declaration.Component medium, Variable field) {
        return known.computeIfAbsent(medium, kind -> of(kind, await -> false)).contains(field);
    }

    /** Those of its own guards, but for the statements left out, and of its {@code eval} functions, which others' may call. */
    public static Set<Variable> of(Declaration.Component medium, Predicate<Stmt.Await> isLeftOut) {
        ArrayDeque<Stmt> pending = new ArrayDeque<>();
        for (Routine method : medium.methods()) {
            if (method.kind() == Routine.Kind.EVAL) {
                pending.add(Members.body(method));
            }
            Trees.eachStatement(Members.body(method), stmt -> {
                if (stmt instanceof Stmt.Await await && !isLeftOut.test(await)) {
                    await.branches().stream()
                            .filter(Stmt.Guarded.class::isInstance)
                            .forEach(branch -> pending.add(new Stmt.Evaluate(((Stmt.Guarded) branch).guard())));
                }
            });
        }
        Set<Variable> read = new HashSet<>();
        Set<String> called = new HashSet<>();
        for (Stmt code = pending.poll(); code != null; code = pending.poll()) {
            Trees.eachExpression(code, expr -> {
                if (expr instanceof Expr.Read variable && variable.variable().kind() == Variable.Kind.FIELD) {
                    read.add(variable.variable());
                } else if (expr instanceof Expr.MethodCall call && called.add(call.method())) {
                    pending.add(Members.body(medium.method(call.method())));
                }
            });
        }
        return read;
    }
}
