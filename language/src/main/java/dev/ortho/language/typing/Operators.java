package dev.ortho.language.typing;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Location;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Scalars;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.language.scoping.Wording;
import dev.ortho.language.syntax.Rejection;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Types the operators, and folds them on literals. A fold that fails is left to fail when the model runs. */
public final class Operators {
    /** Longer texts are joined at run time, so that constants which double each other cannot exhaust the checker. */
    private static final int LONGEST_FOLDED_TEXT = 10_000;

    /** What the operands are converted to, and what comes out. */
    private record Typing(Type left, Type right, Type result) {}

    private final Conversions conversions;

    public Operators(Conversions conversions) {
        this.conversions = conversions;
    }

    /** The binary operator with this symbol. */
    public static Operator named(String symbol, Location at) {
        for (Operator operator : Operator.values()) {
            if (operator.symbol().equals(symbol)) {
                return operator;
            }
        }
        throw Rejection.at(at, "write the operator " + symbol.replace(" ", "") + " without spaces");
    }

    public Expr binary(Operator operator, Expr first, Expr second, Location at) {
        Typing typing = typing(operator, first.type(), second.type(), at);
        Expr left = conversions.convert(first, typing.left(), first.location());
        Expr right = conversions.convert(second, typing.right(), second.location());
        Expr unfolded = new Expr.Binary(operator, left, right, typing.result(), at);
        return left instanceof Expr.Literal a && right instanceof Expr.Literal b
                ? fold(unfolded, () -> Scalars.apply(operator, a.value(), a.type(), b.value(), b.type()))
                : unfolded;
    }

    /** {@code place op= value} */
    public Expr update(Expr place, Operator operator, Expr value, boolean yieldsOld, Location at) {
        Type type = place.type();
        Typing typing = typing(operator, type, value.type(), at);
        if (!typing.result().equals(type)
                && !(Types.isNumeric(type) && Types.isNumeric(typing.left()) && Types.isNumeric(typing.result()))) {
            throw Rejection.at(
                    at,
                    "'" + operator.symbol() + "' gives " + Wording.a(typing.result()) + " here, which "
                            + Wording.a(type) + " cannot hold");
        }
        return new Expr.Update(
                place,
                operator,
                typing.left(),
                conversions.convert(value, typing.right(), value.location()),
                yieldsOld,
                type,
                at);
    }

    /** One of {@code + - ! ~}. */
    public Expr unary(String symbol, Expr value, Location at) {
        Type from = value.type();
        boolean applies = switch (symbol) {
            case "!" -> from == Primitive.BOOL;
            case "~" -> Types.isWhole(from);
            default -> Types.isNumeric(from) || from == Primitive.TIME;
        };
        if (!applies) {
            throw Rejection.at(at, "'" + symbol + "' does not apply to " + Wording.a(from));
        }
        Type type = Types.isNumeric(from) ? Types.promoted(from, from) : from;
        Expr operand = conversions.convert(value, type, value.location());
        if (symbol.equals("+")) {
            return operand;
        }
        boolean minus = symbol.equals("-");
        Expr unfolded = minus ? new Expr.Negate(operand, type, at) : new Expr.Not(operand, type, at);
        return operand instanceof Expr.Literal literal
                ? fold(unfolded, () -> minus ? Scalars.negate(literal.value(), type) : Scalars.not(literal.value()))
                : unfolded;
    }

    public Expr conditional(Expr condition, Expr first, Expr second, Location at) {
        Type type = Types.wider(first.type(), second.type());
        if (type == null) {
            throw Rejection.at(
                    at,
                    "the two results of '?' need one type, but they are " + Wording.a(first.type()) + " and "
                            + Wording.a(second.type()));
        } else if (first.type() == Primitive.BYTE || first.type() == Primitive.SHORT) {
            type = Conversions.narrows(second, first.type()) ? first.type() : type;
        } else if (Conversions.narrows(first, second.type())) {
            type = second.type();
        }
        Expr whenTrue = conversions.convert(first, type, first.location());
        Expr whenFalse = conversions.convert(second, type, second.location());
        if (condition instanceof Expr.Literal truth
                && whenTrue instanceof Expr.Literal a
                && whenFalse instanceof Expr.Literal b) {
            return new Expr.Literal((Boolean) truth.value() ? a.value() : b.value(), type, at);
        }
        return new Expr.Conditional(condition, whenTrue, whenFalse, type, at);
    }

    private static Expr fold(Expr unfolded, Supplier<Object> computation) {
        try {
            Object value = computation.get();
            return value instanceof String text && text.length() > LONGEST_FOLDED_TEXT
                    ? unfolded
                    : new Expr.Literal(value, unfolded.type(), unfolded.location());
        } catch (ModelFailure e) {
            return unfolded;
        }
    }

    private static Typing typing(Operator operator, Type left, Type right, Location at) {
        Typing typing;
        if (operator == Operator.ADD && (left == Primitive.STRING || right == Primitive.STRING)) {
            typing = uniform(operator, Primitive.STRING);
        } else if (Types.isNumeric(left) && Types.isNumeric(right)) {
            typing = onNumbers(operator, left, right);
        } else if (left.equals(right)) {
            typing = onOneType(operator, left);
        } else {
            typing = scaling(operator, left, right);
        }
        if (typing == null) {
            String advice =
                    Types.isNumeric(left) ? Conversions.timeAdvice(left, right) : Conversions.timeAdvice(right, left);
            throw Rejection.at(
                    at,
                    "'" + operator.symbol() + "' does not apply to " + Wording.a(left) + " and " + Wording.a(right)
                            + advice);
        }
        return typing;
    }

    private static @Nullable Typing onNumbers(Operator operator, Type left, Type right) {
        boolean whole = Types.isWhole(left) && Types.isWhole(right);
        Type shifted = Types.promoted(left, left);
        return switch (operator) {
            case AND_THEN, OR_ELSE -> null;
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
                whole ? new Typing(shifted, Primitive.INT, shifted) : null;
            case AND, OR, XOR -> whole ? uniform(operator, Types.promoted(left, right)) : null;
            default -> uniform(operator, Types.promoted(left, right));
        };
    }

    private static @Nullable Typing onOneType(Operator operator, Type type) {
        boolean applies = switch (operator) {
            case EQUAL, NOT_EQUAL -> true;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                type == Primitive.TIME || type instanceof Type.Enumeration;
            case AND, OR, XOR, AND_THEN, OR_ELSE -> type == Primitive.BOOL;
            case ADD, SUBTRACT, DIVIDE, REMAINDER -> type == Primitive.TIME;
            default -> false;
        };
        if (!applies) {
            return null;
        }
        return operator == Operator.DIVIDE ? new Typing(type, type, Primitive.LONG) : uniform(operator, type);
    }

    /** A time multiplied or divided by a number. */
    private static @Nullable Typing scaling(Operator operator, Type left, Type right) {
        if (left == Primitive.TIME
                && Types.isNumeric(right)
                && (operator == Operator.MULTIPLY || operator == Operator.DIVIDE)) {
            return new Typing(left, factor(right), Primitive.TIME);
        } else if (Types.isNumeric(left) && right == Primitive.TIME && operator == Operator.MULTIPLY) {
            return new Typing(factor(left), right, Primitive.TIME);
        }
        return null;
    }

    private static Type factor(Type number) {
        return Types.isWhole(number) ? Primitive.LONG : Primitive.DOUBLE;
    }

    private static Typing uniform(Operator operator, Type type) {
        return new Typing(type, type, operator.isComparison() ? Primitive.BOOL : type);
    }
}
