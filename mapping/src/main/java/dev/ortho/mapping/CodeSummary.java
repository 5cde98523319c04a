package dev.ortho.mapping;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a statement can lead to. Calls in guards are left out, since they are no events.
 *
 * @param methods the ids of the component's own methods that it calls, and of the services that it serves
 * @param served the latter alone
 * @param labels the ids of the labelled statements in it
 */
record CodeSummary(Set<String> methods, Set<String> served, List<Expr.PortCall> portCalls, List<Integer> labels) {
    static CodeSummary of(Stmt code) {
        CodeSummary summary =
                new CodeSummary(new LinkedHashSet<>(), new HashSet<>(), new ArrayList<>(), new ArrayList<>());
        Trees.eachStatement(code, summary::add);
        return summary;
    }

    private void add(Stmt statement) {
        if (statement instanceof Stmt.Serve serve) {
            methods.addAll(serve.services());
            served.addAll(serve.services());
        } else if (statement instanceof Stmt.Labelled label) {
            labels.add(label.id());
        } else if (statement instanceof Stmt.Await await) {
            for (Stmt.Branch branch : await.branches()) {
                if (branch instanceof Stmt.Timeout timeout) {
                    Trees.eachExpression(timeout.delay(), this::add);
                }
            }
        } else {
            Trees.expressions(statement).forEach(expr -> Trees.eachExpression(expr, this::add));
        }
    }

    private void add(Expr expr) {
        if (expr instanceof Expr.MethodCall call) {
            methods.add(call.method());
        } else if (expr instanceof Expr.PortCall call) {
            portCalls.add(call);
        }
    }
}
