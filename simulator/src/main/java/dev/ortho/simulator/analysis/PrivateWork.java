package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.mapping.Relations;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Guesses whether several cores would pay. Handing a process to another thread costs far more than a step of the
 * sequential kernel, so they pay only if at least two processes compute between their shared actions. The sign of
 * that is a recursion, or a loop that neither waits nor calls a port and is not known to be short.
 */
public final class PrivateWork {
    /** A loop of up to this many turns takes less time than handing a process over. */
    private static final int SHORT_LOOP = 1000;

    private final Program program;
    private final Declaration.Component process;
    private final Reachability<Routine> interacts;

    private PrivateWork(Program program, Declaration.Component process) {
        this.program = program;
        this.process = process;
        interacts = new Reachability<>(this::callees, routine -> interactsDirectly(Members.body(routine)));
    }

    public static boolean isWorthSharing(Design design) {
        Relations relations = design.relations();
        if (!relations.classes().isEmpty() || !relations.annotations().isEmpty()) {
            // Each mapped action passes gates that wait for the computation before it.
            return false;
        }
        IdentityHashMap<Declaration.Component, Boolean> computes = new IdentityHashMap<>();
        return design.instances().stream()
                        .filter(Instance::isProcess)
                        .filter(instance -> computes.computeIfAbsent(
                                instance.component(), type -> new PrivateWork(design.program(), type).computes()))
                        .limit(2)
                        .count()
                == 2;
    }

    private boolean computes() {
        return new Reachability<Routine>(this::callees, routine -> hasPrivateLoop(routine) || recurses(routine))
                .from(Members.thread(process));
    }

    private boolean recurses(Routine routine) {
        Reachability<Routine> returns =
                new Reachability<>(this::callees, other -> other.id().equals(routine.id()));
        return callees(routine).stream().anyMatch(returns::from);
    }

    private boolean hasPrivateLoop(Routine routine) {
        List<Stmt> loops = new ArrayList<>();
        Trees.eachStatement(Members.body(routine), stmt -> {
            if (stmt instanceof Stmt.Loop && turns(stmt) > SHORT_LOOP) {
                loops.add(stmt);
            }
        });
        return loops.stream()
                .anyMatch(loop ->
                        !interactsDirectly(loop) && callees(loop).stream().noneMatch(interacts::from));
    }

    /** About how often the innermost code of a statement runs, if its loops count up to literals. */
    private static double turns(Stmt stmt) {
        double inner = Trees.children(stmt).stream()
                .mapToDouble(PrivateWork::turns)
                .max()
                .orElse(1);
        if (!(stmt instanceof Stmt.Loop loop)) {
            return inner;
        }
        return loop.condition() instanceof Expr.Binary test
                        && (test.operator() == Operator.LESS || test.operator() == Operator.LESS_OR_EQUAL)
                        && test.right() instanceof Expr.Literal limit
                        && limit.value() instanceof Number bound
                ? Math.max(1, bound.doubleValue()) * inner
                : Double.POSITIVE_INFINITY;
    }

    private boolean interactsDirectly(Stmt code) {
        return Trees.anyStatement(code, Stmt.Await.class::isInstance)
                || Trees.anyExpression(code, expr -> {
                    Intrinsic intrinsic = Members.intrinsic(program, expr);
                    return expr instanceof Expr.PortCall
                            || (intrinsic != null && intrinsic.effect().compareTo(Intrinsic.Effect.ACTS) >= 0);
                });
    }

    private List<Routine> callees(Routine routine) {
        return callees(Members.body(routine));
    }

    private List<Routine> callees(Stmt code) {
        List<Routine> callees = new ArrayList<>();
        Trees.eachExpression(code, expr -> {
            if (expr instanceof Expr.MethodCall call) {
                callees.add(process.method(call.method()));
            } else if (expr instanceof Expr.Call call
                    && program.function(call.function()).body() != null) {
                callees.add(program.function(call.function()));
            }
        });
        return callees;
    }
}
