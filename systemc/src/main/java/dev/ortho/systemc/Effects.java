package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.codegen.Access;
import dev.ortho.simulator.codegen.Moves;
import dev.ortho.simulator.codegen.Writes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What evaluating an expression may do. C++ leaves the order of most operands open, so this decides which of them must
 * be computed by a statement of their own.
 */
final class Effects {
    /** Something that code may do, besides reading and writing variables. */
    enum Deed {
        /** It does what others can see: prints, blocks, calls a port. */
        ACTS,
        /** It reads what acting changes, such as the time, or it can end the run. */
        DEPENDS,
        /** Other code may change the fields of the medium meanwhile. */
        EXPOSES
    }

    /** What one expression, or one function with its callees, may do. */
    record Summary(Set<Access> reads, Set<Access> writes, Set<Deed> deeds) {
        Summary() {
            this(new HashSet<>(), new HashSet<>(), EnumSet.noneOf(Deed.class));
        }

        boolean isPure() {
            return writes.isEmpty() && !deeds.contains(Deed.ACTS);
        }

        boolean touches(Predicate<Access> test) {
            return reads.stream().anyMatch(test) || writes.stream().anyMatch(test);
        }

        private void add(Summary other) {
            reads.addAll(other.reads);
            writes.addAll(other.writes);
            deeds.addAll(other.deeds);
        }
    }

    final Writes writes;
    final Declaration.@Nullable Component component;

    /** Whether a {@code ref} parameter can be a field that its function also reaches by name. */
    final boolean lendsFields;

    private final Program program;
    private final IdentityHashMap<Expr, Summary> ofExpressions = new IdentityHashMap<>();
    private final IdentityHashMap<Routine, Summary> ofRoutines = new IdentityHashMap<>();
    private final IdentityHashMap<Routine, Map<String, Routine>> reached = new IdentityHashMap<>();

    /** For the code of one component, or else of the top-level functions. */
    Effects(Program program, Writes writes, Declaration.@Nullable Component component) {
        this.program = program;
        this.writes = writes;
        this.component = component;
        lendsFields = component != null
                && component.methods().stream()
                        .anyMatch(method -> Trees.anyExpression(Members.body(method), this::lendsField));
    }

    /** The storage that a value lies in, or that keeps it alive. */
    static List<Access> anchors(Expr expr) {
        Expr base = Moves.base(expr);
        if (Moves.isSharedValue(base)) {
            return anchors(((Expr.Member) base).struct());
        }
        Set<Access> anchors = new LinkedHashSet<>(Access.sources(expr));
        if (base instanceof Expr.Conditional choice) {
            Stream.of(choice.whenTrue(), choice.whenFalse())
                    .filter(Effects::isInsideShared)
                    .forEach(branch -> anchors.addAll(anchors(branch)));
        }
        return List.copyOf(anchors);
    }

    static boolean isInsideShared(Expr expr) {
        Expr base = Moves.base(expr);
        return Moves.isSharedValue(base)
                || (base instanceof Expr.Conditional choice
                        && (isInsideShared(choice.whenTrue()) || isInsideShared(choice.whenFalse())));
    }

    /** Whether the order of two evaluations can matter. Which of two failures comes first is left open. */
    boolean conflict(Expr a, Expr b) {
        return disturbs(of(a), of(b)) || disturbs(of(b), of(a));
    }

    /** Whether code may change the storage of a value. */
    boolean changes(Summary code, Expr value) {
        return anchors(value).stream().anyMatch(anchor -> changes(code, anchor));
    }

    boolean overlap(Access a, Access b) {
        return a.overlaps(b) || (lendsFields && ((isLent(a) && b.isField()) || (a.isField() && isLent(b))));
    }

    Summary of(Expr expr) {
        Summary known = ofExpressions.get(expr);
        if (known == null) {
            known = own(expr);
            for (Expr operand : inputs(expr)) {
                known.add(of(operand));
            }
            if (expr instanceof Expr.Invocation call) {
                known.add(ofCallee(call));
            }
            ofExpressions.put(expr, known);
        }
        return known;
    }

    /** What a call does once its arguments are there, other than through them. */
    Summary ofCallee(Expr.Invocation call) {
        Routine callee = callee(call);
        if (callee != null) {
            return of(callee);
        }
        Summary summary = own(call);
        summary.writes.clear();
        return summary;
    }

    /** Of its reads and writes, only those of fields. */
    Summary of(Routine routine) {
        return ofRoutines.computeIfAbsent(routine, start -> {
            Summary summary = new Summary();
            summary.deeds.add(Deed.DEPENDS);
            Stream.concat(Stream.of(start), reachedFrom(start).values().stream())
                    .forEach(each -> Trees.eachStatement(Members.body(each), stmt -> {
                        Trees.expressions(stmt).forEach(expr -> gather(expr, summary));
                        if (stmt instanceof Stmt.Await) {
                            summary.deeds.addAll(inMedium() ? Set.of(Deed.ACTS, Deed.EXPOSES) : Set.of(Deed.ACTS));
                        }
                    }));
            summary.reads.removeIf(access -> !access.isField());
            summary.writes.removeIf(access -> !access.isField());
            return summary;
        });
    }

    /** The methods and functions that a routine calls, directly or not, by id. */
    Map<String, Routine> reachedFrom(Routine routine) {
        return reached.computeIfAbsent(routine, start -> {
            Map<String, Routine> found = new LinkedHashMap<>();
            ArrayDeque<Routine> pending = new ArrayDeque<>(List.of(start));
            for (Routine next = pending.poll(); next != null; next = pending.poll()) {
                Trees.eachExpression(Members.body(next), expr -> {
                    Routine callee = callee(expr);
                    if (callee != null && found.putIfAbsent(callee.id(), callee) == null) {
                        pending.add(callee);
                    }
                });
            }
            return found;
        });
    }

    /** Null unless it calls a method, or a function that has a body. */
    @Nullable
    Routine callee(Expr expr) {
        if (expr instanceof Expr.MethodCall call) {
            return Objects.requireNonNull(component).method(call.method());
        }
        Routine function = expr instanceof Expr.Call call ? program.function(call.function()) : null;
        return function == null || function.body() == null ? null : function;
    }

    private boolean disturbs(Summary a, Summary b) {
        return b.touches(access -> changes(a, access)) || (a.deeds.contains(Deed.ACTS) && !b.deeds.isEmpty());
    }

    private boolean changes(Summary code, Access access) {
        return (access.isField() && code.deeds.contains(Deed.EXPOSES))
                || code.writes.stream().anyMatch(written -> overlap(written, access));
    }

    private void gather(Expr expr, Summary into) {
        into.add(own(expr));
        inputs(expr).forEach(operand -> gather(operand, into));
    }

    /** What the one node does. A place counts as one node, with its indices as operands. */
    private Summary own(Expr expr) {
        Summary summary = new Summary();
        Access place = Access.of(expr);
        if (place != null) {
            summary.reads.add(place);
        }
        summary.writes.addAll(writes.direct(component, expr));
        if (canFail(expr) || (place != null && place.steps().contains("[]"))) {
            summary.deeds.add(Deed.DEPENDS);
        }
        Intrinsic intrinsic = Members.intrinsic(program, expr);
        if (expr instanceof Expr.PortCall
                || (intrinsic != null && intrinsic.effect().compareTo(Intrinsic.Effect.ACTS) >= 0)) {
            summary.deeds.add(Deed.ACTS);
        }
        if (writes.exposes(component, expr)) {
            summary.deeds.add(Deed.EXPOSES);
        }
        return summary;
    }

    private static List<Expr> inputs(Expr expr) {
        return Access.of(expr) == null ? Trees.operands(expr) : indices(expr);
    }

    /** Those of a place, from left to right. */
    static List<Expr> indices(Expr place) {
        List<Expr> indices = new ArrayList<>();
        for (Expr part = place;
                !(part instanceof Expr.Read);
                part = Trees.operands(part).get(0)) {
            if (part instanceof Expr.Index index) {
                indices.add(0, index.index());
            }
        }
        return indices;
    }

    private static boolean canFail(Expr expr) {
        Operator operator = expr instanceof Expr.Binary binary
                ? binary.operator()
                : expr instanceof Expr.Update update ? update.operator() : null;
        if (operator == Operator.DIVIDE || operator == Operator.REMAINDER) {
            return !(Trees.operands(expr).get(1) instanceof Expr.Literal divisor
                    && divisor.value() instanceof Number n
                    && n.intValue() > 0);
        }
        return expr instanceof Expr.Index
                || expr instanceof Expr.NewArray
                || expr instanceof Expr.Invocation
                || (expr instanceof Expr.Convert && expr.type() instanceof Type.Enumeration)
                || ((operator != null || expr instanceof Expr.Negate) && expr.type() == Type.Primitive.TIME);
    }

    private boolean lendsField(Expr expr) {
        return expr instanceof Expr.MethodCall call
                && writes.direct(component, call).stream()
                        .anyMatch(lent -> lent.isField() && ofCallee(call).touches(lent::overlaps));
    }

    private boolean inMedium() {
        return component != null && component.kind() == Declaration.Component.Kind.MEDIUM;
    }

    private static boolean isLent(Access access) {
        return access.root().kind() == Variable.Kind.REFERENCE;
    }
}
