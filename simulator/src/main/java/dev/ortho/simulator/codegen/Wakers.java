package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.simulator.analysis.GuardedFields;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Line;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Whom a write to a field of one shape of medium must wake. Mostly that is all who watch the medium. But on one thread,
 * a process whose guard is {@code field >= local} or {@code field > local} stands in the field's {@link Line}, and is
 * woken only when the field has come so far. One field of a medium can have a line.
 */
final class Wakers {
    private static final String LINE = "line";
    private static final Set<Type> WHOLE = Set.of(Type.Primitive.INT, Type.Primitive.LONG, Type.Primitive.TIME);

    private record Threshold(Variable field, Variable local, boolean isStrict) {}

    private final Shape shape;
    private final IdentityHashMap<Stmt.Await, Threshold> thresholds = new IdentityHashMap<>();
    private final Set<Variable> watched;
    private @Nullable Variable counter;

    Wakers(Shape shape, Image.Target target) {
        this.shape = shape;
        if (target == Image.Target.SEQUENTIAL || target == Image.Target.OVERLAPPED || target == Image.Target.SCOUTED) {
            for (Routine method : shape.component.methods()) {
                Trees.eachStatement(Members.body(method), this::examine);
            }
        }
        watched = GuardedFields.of(shape.component, this::standsInLine);
    }

    private void examine(Stmt stmt) {
        if (!(stmt instanceof Stmt.Await await) || await.branches().size() != 1) {
            return;
        }
        Shape.AwaitPlan plan = shape.awaits.get(await);
        if (plan != null
                && plan.table() == Shape.AwaitPlan.NO_TABLE
                && await.branches().get(0) instanceof Stmt.Guarded branch
                && branch.guard() instanceof Expr.Binary test) {
            Threshold found = switch (test.operator()) {
                case GREATER, GREATER_OR_EQUAL ->
                    threshold(test.left(), test.right(), test.operator() == Operator.GREATER);
                case LESS, LESS_OR_EQUAL -> threshold(test.right(), test.left(), test.operator() == Operator.LESS);
                default -> null;
            };
            if (found != null && (counter == null || counter.equals(found.field))) {
                counter = found.field;
                thresholds.put(await, found);
            }
        }
    }

    private static @Nullable Threshold threshold(Expr high, Expr low, boolean isStrict) {
        return high instanceof Expr.Read field
                        && field.variable().kind() == Variable.Kind.FIELD
                        && WHOLE.contains(field.type())
                        && low instanceof Expr.Read local
                        && (local.variable().kind() == Variable.Kind.LOCAL
                                || local.variable().kind() == Variable.Kind.PARAMETER)
                        && local.type() == field.type()
                ? new Threshold(field.variable(), local.variable(), isStrict)
                : null;
    }

    /** Whether all who watch the medium must be woken. */
    boolean isWatched(Variable field) {
        return watched.contains(field);
    }

    boolean standsInLine(Stmt.Await await) {
        return thresholds.containsKey(await);
    }

    void createLine(Code code) {
        if (counter != null) {
            code.owner.field(0, LINE, Jvm.descriptor(Line.class));
            code.loadThis();
            code.instantiate(Jvm.name(Line.class));
            code.asm.putfield(shape.className, LINE, Jvm.descriptor(Line.class));
        }
    }

    /** One more than the largest number is the smallest, and a process that is woken in vain just blocks again. */
    void block(Body body, Stmt.Await await) {
        Threshold threshold = Objects.requireNonNull(thresholds.get(await));
        body.callProcess("blockBelow", body.code::loadThis, () -> pushLine(body.code), () -> {
            pushLong(body, threshold.local);
            if (threshold.isStrict) {
                body.code.op(Opcodes.LCONST_1);
                body.code.op(Opcodes.LADD);
            }
        });
    }

    void afterWrite(Body body, Variable variable) {
        if (variable.equals(counter)) {
            pushLine(body.code);
            pushLong(body, variable);
            body.code.call(Line.class, "reach");
        }
    }

    private void pushLine(Code code) {
        code.loadThis();
        code.asm.getfield(shape.className, LINE, Jvm.descriptor(Line.class));
    }

    private static void pushLong(Body body, Variable variable) {
        body.places.read(variable);
        if (variable.type() == Type.Primitive.INT) {
            body.code.op(Opcodes.I2L);
        }
    }
}
