package dev.ortho.simulator.codegen;

import dev.ortho.builtins.Times;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Scalars;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.simulator.runtime.Support;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits expressions. One that can suspend is only ever emitted on an empty operand stack. */
final class Expressions {
    /** From this length on, a literal array of small numbers is unpacked from strings. */
    private static final int PACKED_LENGTH = 32;

    private final Body body;
    private final Code code;
    private final ValueOperations values;

    Expressions(Body body) {
        this.body = body;
        code = body.code;
        values = body.assembly.values;
    }

    /** Evaluates an expression for its effect. */
    void discard(Expr expr) {
        if (expr instanceof Expr.Assign assign) {
            body.places.assign(assign, false);
        } else if (expr instanceof Expr.Update update) {
            body.places.update(update, false);
        } else {
            push(expr);
            code.pop(body.descriptor(expr.type()));
        }
    }

    /** Pushes a value; {@code asOwner}, one that nothing else refers to. */
    void push(Expr expr, boolean asOwner) {
        if (expr instanceof Expr.Conditional choice) {
            choose(choice, asOwner);
            return;
        }
        push(expr);
        if (asOwner && ValueTypes.isComposite(body.type(expr)) && !body.temporaries.isFresh(expr)) {
            body.at(expr.location());
            values.copy(code, body.type(expr));
        }
    }

    /** Pushes a value that may be a variable's own storage. */
    void push(Expr expr) {
        code.scoped(() -> emit(expr));
    }

    private void emit(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            code.pushLiteral(literal.value());
        } else if (expr instanceof Expr.Read read) {
            body.races.access(read.variable(), false, read.location());
            body.places.read(read.variable());
        } else if (expr instanceof Expr.Member member) {
            body.places.member(member);
        } else if (expr instanceof Expr.Index index) {
            body.places.element(index);
        } else if (expr instanceof Expr.Assign assign) {
            body.places.assign(assign, true);
        } else if (expr instanceof Expr.Update update) {
            body.places.update(update, true);
        } else if (expr instanceof Expr.Invocation call) {
            body.calls.emit(call);
        } else if (expr instanceof Expr.Conditional choice) {
            choose(choice, false);
        } else if (isJump(expr)) {
            Label no = new Label();
            jump(expr, false, no);
            either(() -> code.asm.iconst(1), no, () -> code.asm.iconst(0));
        } else if (expr instanceof Expr.Binary binary) {
            binary(binary);
        } else if (expr instanceof Expr.Convert convert) {
            convert(convert);
        } else if (expr instanceof Expr.Aggregate aggregate) {
            aggregate(aggregate);
        } else if (expr instanceof Expr.Zero) {
            values.zero(code, body.type(expr));
        } else if (expr instanceof Expr.Constant constant) {
            body.assembly.constants.push(code, constant.name());
        } else if (expr instanceof Expr.PortCount count) {
            body.calls.pushPort(count.port());
            code.asm.arraylength();
        } else {
            pushOperands(expr);
            simple(expr);
        }
    }

    /** The operations that just take their operands from the stack. */
    private void simple(Expr expr) {
        Type type = body.type(expr);
        if (expr instanceof Expr.NewArray array) {
            body.at(expr.location());
            checkLengths((Type.Array) type, array.lengths().size());
            values.newArray(code, (Type.Array) type, array.lengths().size());
        } else if (expr instanceof Expr.Length length) {
            if (body.type(length.operand()) == Primitive.STRING) {
                code.call(String.class, "length");
            } else {
                code.asm.arraylength();
            }
        } else if (expr instanceof Expr.Not) {
            code.pushLiteral(Scalars.convert(-1, type));
            code.asm.xor(Jvm.type(body.descriptor(type)));
        } else if (type == Primitive.TIME) {
            body.at(expr.location());
            code.call(Times.class, "negate");
        } else {
            code.asm.neg(Jvm.type(body.descriptor(type)));
        }
    }

    /** Fails for an array that is too large before any of it is made. The lengths stay on the stack. */
    private void checkLengths(Type.Array type, int dimensions) {
        if (dimensions == 1) {
            code.call(Support.class, "length");
            return;
        }
        ArrayDeque<Code.Local> lengths = new ArrayDeque<>();
        Type element = type;
        for (int i = 0; i < dimensions; i++) {
            lengths.push(code.keep("I"));
            element = ((Type.Array) element).element();
        }
        code.asm.lconst(1);
        for (Code.Local length : lengths) {
            code.load(length);
            code.call(Support.class, "elements");
        }
        code.asm.iconst(body.assembly.types.elementBytes(element));
        code.call(Support.class, "requireMemory");
        lengths.forEach(code::load);
    }

    /** Jumps if a condition has the given result. */
    void jump(Expr condition, boolean result, Label target) {
        if (condition instanceof Expr.Literal literal) {
            if (literal.value().equals(result)) {
                code.jump(Opcodes.GOTO, target);
            }
        } else if (condition instanceof Expr.Not not) {
            jump(not.operand(), !result, target);
        } else if (condition instanceof Expr.Binary binary && binary.operator().isComparison()) {
            code.scoped(() -> pushOperands(binary));
            Type type = body.type(binary.left());
            if (Jvm.isReference(body.descriptor(type))) {
                body.at(binary.location());
                values.equal(code, type);
                code.jump((binary.operator() == Operator.EQUAL) == result ? Opcodes.IFNE : Opcodes.IFEQ, target);
            } else {
                Arithmetic.compare(code, binary.operator(), body.descriptor(type), result, target);
            }
        } else if (condition instanceof Expr.Binary binary && isJump(binary)) {
            // The left operand decides the whole if it is false under &&, or true under ||.
            boolean deciding = binary.operator() == Operator.OR_ELSE;
            Label on = new Label();
            jump(binary.left(), deciding, deciding == result ? target : on);
            jump(binary.right(), result, target);
            code.mark(on);
        } else {
            push(condition);
            code.jump(result ? Opcodes.IFNE : Opcodes.IFEQ, target);
        }
    }

    private boolean isJump(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            Operator operator = binary.operator();
            return operator.isComparison() || operator == Operator.AND_THEN || operator == Operator.OR_ELSE;
        }
        return expr instanceof Expr.Not && body.type(expr) == Primitive.BOOL;
    }

    private void pushOperands(Expr expr) {
        body.temporaries.prepare(Trees.operands(expr), false).forEach(this::push);
    }

    private void choose(Expr.Conditional choice, boolean asOwner) {
        Label otherwise = new Label();
        jump(choice.condition(), false, otherwise);
        either(() -> push(choice.whenTrue(), asOwner), otherwise, () -> push(choice.whenFalse(), asOwner));
    }

    private void either(Runnable first, Label atSecond, Runnable second) {
        Label end = new Label();
        first.run();
        code.jump(Opcodes.GOTO, end);
        code.mark(atSecond);
        second.run();
        code.mark(end);
    }

    private void binary(Expr.Binary binary) {
        pushOperands(binary);
        Type left = body.type(binary.left());
        Type right = body.type(binary.right());
        boolean swaps = right == Primitive.TIME && left != Primitive.TIME;
        if (swaps) {
            code.op(Opcodes.DUP2_X2);
            code.op(Opcodes.POP2);
        }
        if (Arithmetic.canFail(binary.operator(), left, right)) {
            body.at(binary.location());
        }
        if (left == Primitive.INT && wrapsAround(binary)) {
            code.call(Support.class, "wrap");
            return;
        }
        Arithmetic.apply(code, binary.operator(), swaps ? right : left, swaps ? left : right, body.descriptor(left));
    }

    /** Whether it has the form of a step round a ring whose size HotSpot does not know. */
    private static boolean wrapsAround(Expr.Binary binary) {
        return binary.operator() == Operator.REMAINDER
                && binary.left() instanceof Expr.Binary sum
                && sum.operator() == Operator.ADD
                && (binary.right() instanceof Expr.Read
                        || binary.right() instanceof Expr.Member
                        || binary.right() instanceof Expr.Length);
    }

    private void convert(Expr.Convert convert) {
        push(convert.operand());
        Type from = body.type(convert.operand());
        Type to = body.type(convert);
        if (from.equals(to)) {
            return;
        } else if (to == Primitive.STRING) {
            body.at(convert.location());
            values.texts.text(code, from);
        } else if (to instanceof Type.Enumeration enumeration) {
            code.asm.iconst(body.assembly
                    .program
                    .declaration(enumeration.name(), Declaration.Enumeration.class)
                    .literals()
                    .size());
            code.pushLiteral(to.toString());
            body.at(convert.location());
            code.call(Support.class, "ordinal");
        } else {
            Arithmetic.convert(code, from, body.descriptor(from), to, body.descriptor(to));
        }
    }

    private void aggregate(Expr.Aggregate aggregate) {
        List<Expr> parts = body.temporaries.prepare(aggregate.parts(), true);
        if (body.type(aggregate) instanceof Type.Struct struct) {
            Iterator<Expr> next = parts.iterator();
            values.newStruct(code, struct, field -> push(next.next(), true));
            return;
        }
        Type element = ((Type.Array) body.type(aggregate)).element();
        code.asm.iconst(parts.size());
        body.assembly.types.newRawArray(code, element);
        if (parts.size() >= PACKED_LENGTH
                && parts.stream().allMatch(part -> part instanceof Expr.Literal l && l.value() instanceof Integer)) {
            unpack(parts);
            return;
        }
        for (int i = 0; i < parts.size(); i++) {
            code.asm.dup();
            code.asm.iconst(i);
            push(parts.get(i), true);
            body.assembly.types.storeElement(code, element);
        }
    }

    private void unpack(List<Expr> literals) {
        int chunk = Code.STRING_CHUNK / 2;
        for (int start = 0; start < literals.size(); start += chunk) {
            StringBuilder packed = new StringBuilder();
            for (Expr literal : literals.subList(start, Math.min(start + chunk, literals.size()))) {
                int value = (Integer) ((Expr.Literal) literal).value();
                packed.append((char) (value >>> 16)).append((char) value);
            }
            code.asm.dup();
            code.asm.iconst(start);
            code.pushLiteral(packed.toString());
            code.call(Support.class, "unpack");
        }
    }
}
