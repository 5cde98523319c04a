package dev.ortho.simulator.analysis;

import dev.ortho.ir.Edge;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.Relations;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the mapped actions whose code may run beside the rest of the simulation. Such an action touches only its own
 * process and never waits, so it is certain to end at the stamp at which it began. Its end can be announced before its
 * code has run, and nothing needs the result until the task has been charged and lets the process go on.
 */
public final class Overlaps {
    private record Spot(int instance, String routine, int label) {
        static Spot of(Relations.Action action) {
            return new Spot(action.instance(), action.routine(), action.label());
        }
    }

    private final Design design;
    private final Set<Spot> named = new HashSet<>();

    private Overlaps(Design design) {
        this.design = design;
        design.relations().eachAction((action, arguments) -> named.add(Spot.of(action)));
    }

    public static Set<Relations.Action> of(Design design) {
        Overlaps finder = new Overlaps(design);
        Set<Relations.Action> actions = new LinkedHashSet<>();
        design.relations().mappings().forEach(mapping -> actions.add(mapping.action()));
        // A cost at the end may read what the code computes.
        design.relations().annotations().stream()
                .filter(annotation -> annotation.event().edge() == Edge.END)
                .forEach(annotation -> actions.remove(annotation.event().action()));
        actions.removeIf(
                action -> !design.instances().get(action.instance()).isProcess() || !finder.computesPrivately(action));
        return actions;
    }

    /** Code without a loop or a call is over before another thread could start on it. */
    private boolean computesPrivately(Relations.Action action) {
        Instance process = design.instances().get(action.instance());
        Set<String> seen = new HashSet<>();
        ArrayDeque<Routine> callees = new ArrayDeque<>();
        Stmt own = codeOf(action, process.component().method(action.routine()));
        boolean isPrivate = isPrivate(process, action.routine(), own, callees);
        boolean computes = !callees.isEmpty()
                || Trees.anyStatement(own, Stmt.Loop.class::isInstance)
                || Trees.anyExpression(own, expr -> Members.callsJava(design.program(), expr));
        for (Routine callee = callees.poll(); isPrivate && callee != null; callee = callees.poll()) {
            if (seen.add(callee.id())) {
                isPrivate = !named.contains(new Spot(process.id(), callee.id(), Relations.NO_LABEL))
                        && isPrivate(process, callee.id(), Members.body(callee), callees);
            }
        }
        return isPrivate && computes;
    }

    private boolean isPrivate(Instance process, String routine, Stmt code, Collection<Routine> callees) {
        Trees.eachExpression(code, expr -> {
            if (expr instanceof Expr.MethodCall call) {
                callees.add(process.component().method(call.method()));
            } else if (expr instanceof Expr.Call call
                    && design.program().function(call.function()).body() != null) {
                callees.add(design.program().function(call.function()));
            }
        });
        return !Trees.anyExpression(
                        code,
                        expr -> expr instanceof Expr.PortCall || needsKernel(Members.intrinsic(design.program(), expr)))
                && !Trees.anyStatement(
                        code,
                        stmt -> stmt instanceof Stmt.Await
                                || stmt instanceof Stmt.Serve
                                || (stmt instanceof Stmt.Labelled label
                                        && named.contains(new Spot(process.id(), routine, label.id()))));
    }

    private static boolean needsKernel(@Nullable Intrinsic intrinsic) {
        return intrinsic != null
                && switch (intrinsic) {
                    case PRINT, WARN, STOP, MEASURE -> false;
                    default ->
                        intrinsic.effect() == Intrinsic.Effect.ACTS || intrinsic.effect() == Intrinsic.Effect.BLOCKS;
                };
    }

    private static Stmt codeOf(Relations.Action action, Routine method) {
        Stmt.Labelled label = Trees.labelled(method, action.label());
        return label == null ? Members.body(method) : label.body();
    }
}
