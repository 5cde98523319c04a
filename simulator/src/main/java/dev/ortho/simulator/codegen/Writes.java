package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.analysis.Recursion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What code may write, which decides where a value must be copied to stay a value. None of it depends on the
 * optimization level. The component is that of the code asked about, or null for a top-level function.
 */
public final class Writes {
    /**
     * What a method does, with the methods that it calls.
     *
     * @param exposes whether other code can run meanwhile: it may block, or it calls a port
     */
    private record Summary(Set<Access> fields, boolean exposes) {}

    private final Program program;
    private final IdentityHashMap<Routine, Summary> summaries = new IdentityHashMap<>();

    private final IdentityHashMap<Declaration.Component, Recursion<String>> recursions = new IdentityHashMap<>();

    public Writes(Program program) {
        this.program = program;
    }

    /** The parameters of whatever a call calls. */
    public List<Variable> parameters(Declaration.@Nullable Component component, Expr.Invocation call) {
        return Members.parameters(program, component, call);
    }

    /** The places that this one node writes, not counting what a method does to fields. */
    public List<Access> direct(Declaration.@Nullable Component component, Expr expr) {
        return Members.writtenPlaces(program, component, expr).stream()
                .flatMap(place -> Access.sources(place).stream())
                .toList();
    }

    /** The fields that the callee of this one node writes. */
    public Set<Access> byCallee(Declaration.@Nullable Component component, Expr expr) {
        return expr instanceof Expr.MethodCall call
                ? summary(Objects.requireNonNull(component), call).fields
                : Set.of();
    }

    Set<Access> within(Declaration.@Nullable Component component, Expr root) {
        Set<Access> written = new HashSet<>();
        Trees.eachExpression(root, expr -> {
            written.addAll(direct(component, expr));
            written.addAll(byCallee(component, expr));
        });
        return written;
    }

    Set<Access> within(Declaration.@Nullable Component component, Stmt root) {
        Set<Access> written = new HashSet<>();
        Trees.eachStatement(root, stmt -> Trees.expressions(stmt).forEach(e -> written.addAll(within(component, e))));
        return written;
    }

    /** Whether, during this one node, other code can change the fields of the medium that it is in. */
    public boolean exposes(Declaration.@Nullable Component component, Expr expr) {
        if (component == null || component.kind() != Declaration.Component.Kind.MEDIUM) {
            return false;
        }
        return expr instanceof Expr.MethodCall call ? summary(component, call).exposes : letsOthersRun(expr);
    }

    boolean exposesWithin(Declaration.@Nullable Component component, Stmt root) {
        return (component != null
                        && component.kind() == Declaration.Component.Kind.MEDIUM
                        && Trees.anyStatement(root, Stmt.Await.class::isInstance))
                || Trees.anyExpression(root, expr -> exposes(component, expr));
    }

    private boolean letsOthersRun(Expr expr) {
        Intrinsic intrinsic = Members.intrinsic(program, expr);
        return expr instanceof Expr.PortCall || (intrinsic != null && intrinsic.effect() == Intrinsic.Effect.BLOCKS);
    }

    private Summary summary(Declaration.Component component, Expr.MethodCall call) {
        Routine method = component.method(call.method());
        Summary summary = summaries.get(method);
        if (summary == null) {
            summary = summarize(component, method);
            summaries.put(method, summary);
        }
        return summary;
    }

    /** Only a recursion is followed to its end. Any other method adds the summaries of its callees to its own. */
    private Summary summarize(Declaration.Component component, Routine start) {
        boolean recurses = recursions
                .computeIfAbsent(
                        component,
                        key -> new Recursion<>(id -> callsIn(key.method(id)).stream()
                                .map(Expr.MethodCall::method)
                                .toList()))
                .contains(start.id());
        Set<Access> fields = new HashSet<>();
        boolean exposes = false;
        Set<String> seen = new HashSet<>(Set.of(start.id()));
        ArrayDeque<Routine> pending = new ArrayDeque<>(List.of(start));
        for (Routine method = pending.poll(); method != null; method = pending.poll()) {
            Stmt body = Members.body(method);
            exposes |= Trees.anyStatement(body, Stmt.Await.class::isInstance)
                    || Trees.anyExpression(body, this::letsOthersRun);
            Trees.eachExpression(
                    body,
                    expr -> direct(component, expr).stream()
                            .filter(Access::isField)
                            .forEach(fields::add));
            for (Expr.MethodCall call : callsIn(method)) {
                boolean isNew = seen.add(call.method());
                if (isNew && recurses) {
                    pending.add(component.method(call.method()));
                } else if (isNew) {
                    Summary callee = summary(component, call);
                    fields.addAll(callee.fields);
                    exposes |= callee.exposes;
                }
            }
        }
        return new Summary(fields, exposes);
    }

    private static List<Expr.MethodCall> callsIn(Routine method) {
        List<Expr.MethodCall> calls = new ArrayList<>();
        Trees.eachExpression(Members.body(method), expr -> {
            if (expr instanceof Expr.MethodCall call) {
                calls.add(call);
            }
        });
        return calls;
    }
}
