package dev.ortho.simulator.prediction;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.analysis.Reachability;
import dev.ortho.simulator.analysis.Recursion;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells, for the code of one component, what can meet another process and what only computes. */
final class Interactions {
    final Program program;
    final Declaration.Component component;
    private final Reachability<Routine> interacts = new Reachability<>(this::callees, this::interactsItself);
    private final Reachability<Routine> repeats = new Reachability<>(this::callees, this::repeatsItself);
    private final IdentityHashMap<Routine, List<Routine>> callLists = new IdentityHashMap<>();
    private final Recursion<String> recursion = new Recursion<>(this::calleeIds);
    private final IdentityHashMap<Stmt, Boolean> statements = new IdentityHashMap<>();

    Interactions(Program program, Declaration.Component component) {
        this.program = program;
        this.component = component;
    }

    /** The method or function that an expression calls, if it has a body. */
    @Nullable
    Routine callee(Expr expr) {
        Routine routine = null;
        if (expr instanceof Expr.MethodCall call) {
            routine = component.method(call.method());
        } else if (expr instanceof Expr.Call call) {
            routine = program.function(call.function());
        }
        return routine == null || routine.body() == null ? null : routine;
    }

    /** Whether this one node calls a port, or waits. */
    boolean isSite(Expr expr) {
        Intrinsic intrinsic = Members.intrinsic(program, expr);
        return expr instanceof Expr.PortCall || (intrinsic != null && intrinsic.effect() == Intrinsic.Effect.BLOCKS);
    }

    boolean interacts(Routine routine) {
        return interacts.from(routine);
    }

    boolean interacts(Expr root) {
        return Trees.anyExpression(root, expr -> {
            Routine callee = callee(expr);
            return isSite(expr) || (callee != null && interacts(callee));
        });
    }

    boolean interacts(Stmt stmt) {
        Boolean known = statements.get(stmt);
        if (known == null) {
            known = stmt instanceof Stmt.Await
                    || Trees.expressions(stmt).stream().anyMatch(this::interacts)
                    || Trees.children(stmt).stream().anyMatch(this::interacts);
            statements.put(stmt, known);
        }
        return known;
    }

    /** Whether a call can take long: it leads to a loop, a recursion or Java code. */
    boolean repeats(Routine routine) {
        return repeats.from(routine);
    }

    boolean recurses(Routine routine) {
        return recursion.contains(routine.id());
    }

    private List<String> calleeIds(String id) {
        Routine function = program.functions().get(id);
        return callees(function == null ? component.method(id) : function).stream()
                .map(Routine::id)
                .toList();
    }

    private boolean interactsItself(Routine routine) {
        Stmt body = Members.body(routine);
        return Trees.anyStatement(body, Stmt.Await.class::isInstance) || Trees.anyExpression(body, this::isSite);
    }

    private boolean repeatsItself(Routine routine) {
        return Trees.anyStatement(Members.body(routine), Stmt.Loop.class::isInstance)
                || Trees.anyExpression(Members.body(routine), expr -> Members.callsJava(program, expr))
                || recurses(routine);
    }

    private List<Routine> callees(Routine routine) {
        return callLists.computeIfAbsent(routine, caller -> {
            List<Routine> callees = new ArrayList<>();
            Trees.eachExpression(Members.body(caller), expr -> {
                Routine callee = callee(expr);
                if (callee != null) {
                    callees.add(callee);
                }
            });
            return callees;
        });
    }
}
