package dev.ortho.simulator.prediction;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.analysis.Members;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Estimates whether a process computes enough between its shared actions for another core to pay. Loops are counted
 * with the constants of the instance; one whose length is not known is taken to be long.
 */
public final class PrivateWork {
    /** In operations. Fewer take less time than handing a process to another thread. */
    private static final double LONG = 4000;

    private static final double UNKNOWN_TURNS = 1000;

    /** Of more instances of one declaration, about so many are looked at, and each stands for its neighbours. */
    private static final int SAMPLES = 32;

    private record Call(String routine, List<@Nullable Object> arguments) {}

    private final Interactions code;
    private final Map<Call, Double> calls = new HashMap<>();

    private PrivateWork(Interactions code) {
        this.code = code;
    }

    /** The ids of the processes that compute. */
    public static Set<Integer> processes(Design design) {
        KnownValues.Source constants = new KnownValues.Source(design.program());
        IdentityHashMap<Declaration.Component, List<Instance>> types = new IdentityHashMap<>();
        design.instances().stream()
                .filter(Instance::isProcess)
                .forEach(instance -> types.computeIfAbsent(instance.component(), type -> new ArrayList<>())
                        .add(instance));
        Set<Integer> computing = new HashSet<>();
        types.forEach((type, instances) -> {
            Interactions code = new Interactions(design.program(), type);
            Routine thread = Members.thread(type);
            int stride = instances.size() / SAMPLES + 1;
            for (int i = 0; code.repeats(thread) && i < instances.size(); i += stride) {
                if (new PrivateWork(code).longest(Members.body(thread), constants.of(instances.get(i))) >= LONG) {
                    instances
                            .subList(i, Math.min(i + stride, instances.size()))
                            .forEach(instance -> computing.add(instance.id()));
                }
            }
        });
        return computing;
    }

    /** The cost of the longest stretch of a statement in which it meets no other process. */
    private double longest(Stmt stmt, KnownValues known) {
        if (!code.interacts(stmt)) {
            return cost(stmt, known);
        }
        double longest = 0;
        for (Expr expr : Trees.expressions(stmt)) {
            longest = Math.max(longest, cost(expr, known));
        }
        for (Stmt child : taken(stmt, known)) {
            longest = Math.max(longest, longest(child, known));
        }
        return longest;
    }

    private double cost(Stmt stmt, KnownValues known) {
        double cost = 0;
        for (Stmt child : taken(stmt, known)) {
            cost = stmt instanceof Stmt.If ? Math.max(cost, cost(child, known)) : cost + cost(child, known);
        }
        for (Expr expr : Trees.expressions(stmt)) {
            cost += cost(expr, known);
        }
        return stmt instanceof Stmt.Loop loop ? Math.min(LONG, cost * turns(loop, known)) : cost;
    }

    private double cost(Expr expr, KnownValues known) {
        double cost = 1;
        for (Expr operand : Trees.operands(expr)) {
            cost += cost(operand, known);
        }
        Routine callee = code.callee(expr);
        if (callee == null) {
            return Members.callsJava(code.program, expr) ? LONG : cost;
        } else if (code.recurses(callee)) {
            return LONG;
        }
        Call call = new Call(callee.id(), known.of(Trees.operands(expr)));
        Double inside = calls.get(call);
        if (inside == null) {
            inside = longest(Members.body(callee), known.inside(callee, call.arguments));
            calls.put(call, inside);
        }
        return cost + inside;
    }

    private static List<Stmt> taken(Stmt stmt, KnownValues known) {
        return stmt instanceof Stmt.If choice && known.of(choice.condition()) instanceof Boolean holds
                ? List.of(holds ? choice.then() : choice.otherwise())
                : Trees.children(stmt);
    }

    /** A loop that compares a counter with a limit is taken to go there in steps of one. */
    private static double turns(Stmt.Loop loop, KnownValues known) {
        Expr condition = loop.condition();
        while (condition instanceof Expr.Binary both && both.operator() == Operator.AND_THEN) {
            condition = both.left();
        }
        if (condition instanceof Expr.Binary test
                && test.operator().isComparison()
                && known.of(test.right()) instanceof Number limit) {
            Expr counter = test.left() instanceof Expr.Convert widened ? widened.operand() : test.left();
            if (counter instanceof Expr.Read read && known.initial(read.variable()) instanceof Number start) {
                return Math.abs(limit.doubleValue() - start.doubleValue()) + 1;
            } else if (test.operator() == Operator.LESS || test.operator() == Operator.LESS_OR_EQUAL) {
                return Math.abs(limit.doubleValue()) + 1;
            }
        }
        return UNKNOWN_TURNS;
    }
}
