package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the call graph needs to know of declarations. It is worked out once, however many instances there are. */
final class Outlines {
    /**
     * Where a call of an interface function leads in one kind of medium.
     *
     * @param declaring the position of the interface that declares it
     */
    record Target(Routine method, int declaring) {}

    /** The answers about one declaration, by the id or name that was asked about. */
    private static final class Answers {
        final Map<String, List<Integer>> used = new HashMap<>();
        final Map<String, Target> targets = new HashMap<>();
        final Map<@Nullable String, List<Integer>> covered = new HashMap<>();
    }

    private final Program program;
    private final IdentityHashMap<Declaration.Component, Answers> answers = new IdentityHashMap<>();
    private final IdentityHashMap<Object, List<Object>> steps = new IdentityHashMap<>();

    Outlines(Program program) {
        this.program = program;
    }

    /**
     * In a statement or an expression, the awaits and the calls that block or go to a method or a port, in source order.
     * What is inside an await is left out.
     */
    List<Object> steps(Object code) {
        List<Object> found = steps.get(code);
        if (found == null) {
            found = new ArrayList<>();
            collect(code, found);
            steps.put(code, found);
        }
        return found;
    }

    /** The positions of the interfaces that a process uses while it is inside a method. */
    List<Integer> used(Declaration.Component component, Routine method) {
        return about(component)
                .used
                .computeIfAbsent(method.id(), id -> Members.interfacesOf(program, component, method));
    }

    Target target(Declaration.Component medium, String function) {
        return about(medium)
                .targets
                .computeIfAbsent(
                        function,
                        id -> new Target(
                                Members.implementation(medium, id), Members.declaringInterface(program, medium, id)));
    }

    /** The positions of the interfaces that a list entry means. Its name is null for {@code all}. */
    List<Integer> covered(Declaration.Component medium, @Nullable String named) {
        return about(medium)
                .covered
                .computeIfAbsent(
                        named,
                        name -> IntStream.range(0, medium.interfaces().size())
                                .filter(i -> name == null
                                        || covers(
                                                name, medium.interfaces().get(i).name()))
                                .boxed()
                                .toList());
    }

    private Answers about(Declaration.Component component) {
        return answers.computeIfAbsent(component, unused -> new Answers());
    }

    private void collect(Object code, List<Object> found) {
        if (code instanceof Stmt.Await) {
            found.add(code);
        } else if (code instanceof Stmt stmt) {
            Trees.expressions(stmt).forEach(expr -> collect(expr, found));
            Trees.children(stmt).forEach(child -> collect(child, found));
        } else {
            Trees.eachExpression((Expr) code, expr -> {
                Intrinsic intrinsic = Members.intrinsic(program, expr);
                if (expr instanceof Expr.MethodCall
                        || expr instanceof Expr.PortCall
                        || (intrinsic != null && intrinsic.effect() == Intrinsic.Effect.BLOCKS)) {
                    found.add(expr);
                }
            });
        }
    }

    private boolean covers(String named, String other) {
        return named.equals(other)
                || program.declaration(named, Declaration.Interface.class).ancestors().stream()
                        .anyMatch(ancestor -> ancestor.name().equals(other));
    }
}
