package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Guesses whether several cores would pay. Handing a process to another thread costs far more than a step of the
 * sequential kernel, so they pay only if at least two processes compute between their shared actions. The sign of
 * that is a loop that neither waits nor calls a port, or a recursion.
 */
public final class PrivateWork {
    private final Program program;
    private final Declaration.Component process;
    private final Reachability<Routine> interacts;

    private PrivateWork(Program program, Declaration.Component process) {
        this.program = program;
        this.process = process;
        interacts = new Reachability<>(this::callees, routine -> interactsDirectly(Members.body(routine)));
    }

    public static boolean isWorthSharing(Design design) {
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
            if (stmt instanceof Stmt.Loop) {
                loops.add(stmt);
            }
        });
        return loops.stream()
                .anyMatch(loop ->
                        !interactsDirectly(loop) && callees(loop).stream().noneMatch(interacts::from));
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
