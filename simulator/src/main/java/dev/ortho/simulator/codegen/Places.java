package dev.ortho.simulator.codegen;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Location;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import java.util.Objects;

/** Reads and writes variables and their parts. */
final class Places {
    private final Body body;
    private final Code code;

    Places(Body body) {
        this.body = body;
        code = body.code;
    }

    void read(Variable variable) {
        if (isMember(variable)) {
            code.loadThis();
            code.asm.getfield(body.unit.className, Shape.field(variable), body.descriptor(variable.type()));
            return;
        }
        code.load(body.local(variable));
        if (isBoxed(variable)) {
            code.asm.iconst(0);
            code.asm.aload(Jvm.type(body.descriptor(variable.type())));
        }
    }

    void member(Expr.Member member) {
        body.expressions.push(member.struct());
        body.assembly.types.field(body.type(member.struct()), member.field()).get(code);
    }

    void index(Expr.Index index) {
        body.temporaries.prepare(Trees.operands(index), false).forEach(body.expressions::push);
        body.at(index.location());
        body.assembly.types.loadElement(code, body.type(index));
    }

    /** An element of a place is read after its index is known, as it then is: the array is not copied first. */
    void element(Expr.Index index) {
        if (Access.of(index) != null && acts(index.index())) {
            index((Expr.Index) settle(index));
        } else {
            index(index);
        }
    }

    /** Evaluates the indices of a place, and gives the same place in a form that can be used again and again. */
    Expr settle(Expr place) {
        if (place instanceof Expr.Member member) {
            return new Expr.Member(settle(member.struct()), member.field(), member.type(), member.location());
        } else if (place instanceof Expr.Index index) {
            Expr array = settle(index.array());
            return new Expr.Index(array, body.temporaries.hold(index.index(), false), index.type(), index.location());
        }
        return place;
    }

    /** Stores a value. Neither evaluating the place nor pushing the value may suspend or write anything. */
    void store(Expr place, Runnable pushValue) {
        Variable root = Objects.requireNonNull(Trees.root(place));
        if (body.isWatched(root)) {
            body.touch();
        }
        body.races.access(root, true, place.location());
        if (place instanceof Expr.Member member) {
            body.expressions.push(member.struct());
            pushValue.run();
            body.assembly
                    .types
                    .field(body.type(member.struct()), member.field())
                    .put(code);
        } else if (place instanceof Expr.Index index) {
            body.expressions.push(index.array());
            body.expressions.push(index.index());
            pushValue.run();
            body.at(index.location());
            body.assembly.types.storeElement(code, body.type(index));
        } else {
            write(((Expr.Read) place).variable(), pushValue);
        }
    }

    private void write(Variable variable, Runnable pushValue) {
        String descriptor = body.descriptor(variable.type());
        if (isMember(variable)) {
            code.loadThis();
            pushValue.run();
            code.asm.putfield(body.unit.className, Shape.field(variable), descriptor);
            if (body.unit.inMedium()) {
                body.assembly.wakers(body.unit.shape()).afterWrite(body, variable);
            }
        } else if (isBoxed(variable)) {
            code.load(body.local(variable));
            code.asm.iconst(0);
            pushValue.run();
            code.asm.astore(Jvm.type(descriptor));
        } else {
            pushValue.run();
            code.store(body.local(variable));
        }
    }

    /** Emits an assignment, and with {@code yields} leaves its value. */
    void assign(Expr.Assign assign, boolean yields) {
        Type type = body.type(assign);
        boolean direct = isPlainLocal(assign.place()) && !yields && !body.suspends(assign.value());
        boolean settles = yields || acts(assign.place()) || acts(assign.value());
        Expr place = settles ? settle(assign.place()) : assign.place();
        boolean copies = ValueTypes.isComposite(type) && !body.temporaries.isFresh(assign.value());
        Expr value = settles && (copies || !direct) ? body.temporaries.hold(assign.value(), false) : assign.value();
        store(place, () -> {
            if (copies && canOverwrite(place)) {
                body.expressions.push(place);
                body.expressions.push(value);
                body.at(assign.location());
                body.assembly.values.overwrite(code, type);
            } else {
                body.expressions.push(value, true);
            }
        });
        if (yields) {
            body.expressions.push(place);
        }
    }

    /** Emits a compound assignment, and with {@code yields} leaves its value. */
    void update(Expr.Update update, boolean yields) {
        if (isIncrement(update)) {
            int step = (Integer) ((Expr.Literal) update.value()).value();
            Code.Local local = body.local(((Expr.Read) update.place()).variable());
            if (yields && update.yieldsOld()) {
                code.load(local);
            }
            code.asm.iinc(local.slot(), update.operator() == Operator.ADD ? step : -step);
            if (yields && !update.yieldsOld()) {
                code.load(local);
            }
            return;
        }
        Location location = update.location();
        Expr place = settle(update.place());
        boolean acts = acts(update.value());
        Expr old = acts || (yields && update.yieldsOld()) ? body.temporaries.hold(place, false) : place;
        Expr operand = acts ? body.temporaries.hold(update.value(), false) : update.value();
        Expr result = new Expr.Binary(
                update.operator(),
                new Expr.Convert(old, update.operandType(), location),
                operand,
                update.operandType(),
                location);
        store(place, () -> body.expressions.push(new Expr.Convert(result, place.type(), location)));
        if (yields) {
            body.expressions.push(update.yieldsOld() ? old : place);
        }
    }

    private boolean isIncrement(Expr.Update update) {
        return isPlainLocal(update.place())
                && update.place().type() == Type.Primitive.INT
                && (update.operator() == Operator.ADD || update.operator() == Operator.SUBTRACT)
                && update.value() instanceof Expr.Literal literal
                && literal.value() instanceof Integer step
                && step > Short.MIN_VALUE
                && step <= Short.MAX_VALUE;
    }

    /** Whether evaluating the expression may write something or suspend. */
    private boolean acts(Expr expr) {
        return Trees.anyExpression(
                expr,
                node -> node instanceof Expr.Assign
                        || node instanceof Expr.Update
                        || node instanceof Expr.MethodCall
                        || node instanceof Expr.PortCall
                        || (node instanceof Expr.Call call && !isPureNative(call)));
    }

    private boolean isPureNative(Expr.Call call) {
        Routine callee = body.assembly.program.function(call.function());
        return callee.body() == null
                && Intrinsic.of(callee) == null
                && callee.parameters().stream().noneMatch(parameter -> parameter.kind() == Variable.Kind.REFERENCE);
    }

    /** A local that has handed its storage on still refers to it. */
    private boolean canOverwrite(Expr place) {
        return !(place instanceof Expr.Read read && body.moves.isEverMoved(read.variable()));
    }

    private static boolean isPlainLocal(Expr place) {
        return place instanceof Expr.Read read && read.variable().kind() == Variable.Kind.LOCAL;
    }

    private boolean isBoxed(Variable variable) {
        return body.assembly.conventions.isBoxed(body.unit, variable);
    }

    private static boolean isMember(Variable variable) {
        return variable.kind() == Variable.Kind.FIELD || variable.kind() == Variable.Kind.SETTING;
    }
}
