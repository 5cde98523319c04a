package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Operator;
import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.systemc.Code.Precedence;
import java.util.List;

/** Spells operators and conversions. The run-time support's types give most of them Java's meaning. */
final class Operators {
    private final CppScope scope;
    private final Literals literals;

    Operators(CppScope scope) {
        this.scope = scope;
        literals = new Literals(scope);
    }

    /** Whether C++ has the operator with {@code =} after it, for a place of this type. */
    static boolean hasCompound(Operator operator, Type type) {
        if (type == Primitive.TIME) {
            return operator == Operator.ADD || operator == Operator.SUBTRACT;
        }
        return operator != Operator.SHIFT_RIGHT_UNSIGNED && !(isReal(type) && operator == Operator.REMAINDER);
    }

    Code binary(Operator operator, Code first, Type leftType, Code second, Type rightType) {
        boolean scalesTime = leftType != rightType && (leftType == Primitive.TIME || rightType == Primitive.TIME);
        Code left = scalesTime || operator.isShift() || second.isRaw() ? literals.exact(first, leftType) : first;
        Code right = scalesTime ? literals.exact(second, rightType) : second;
        if (operator == Operator.SHIFT_RIGHT_UNSIGNED) {
            return Code.call(scope.runtime("unsignedShift"), left, right);
        } else if (operator == Operator.REMAINDER && isReal(leftType)) {
            return Code.call("std::fmod", left, right);
        } else if (operator == Operator.NOT_EQUAL && leftType != Primitive.STRING && Passing.isCostly(leftType)) {
            return infix(Operator.EQUAL, left, right).prefixed("!");
        }
        Code result = infix(operator, left, right);
        boolean givesInt = leftType == Primitive.BOOL && operator.compareTo(Operator.AND_THEN) < 0;
        return givesInt ? Code.call("bool", result) : result;
    }

    Code convert(Code code, Type from, Type to) {
        if (from.equals(to)) {
            return code;
        } else if (to == Primitive.STRING) {
            return Code.call("toText", literals.exact(code, from));
        } else if (to instanceof Type.Enumeration enumeration) {
            int count = scope.globals
                    .program
                    .declaration(enumeration.name(), Declaration.Enumeration.class)
                    .literals()
                    .size();
            return Code.call(
                    scope.runtime("toEnum") + scope.typeArguments(List.of(to)),
                    code,
                    Code.of(Integer.toString(count)),
                    Code.of(Literals.quoted(to.toString())));
        } else if (from instanceof Type.Enumeration) {
            return Code.call(scope.type(to), Code.call("int", code));
        } else if (isReal(from) && !isReal(to)) {
            Code whole = Code.call(scope.runtime(to == Primitive.LONG ? "toLong" : "toInt"), code);
            return convert(whole, to == Primitive.LONG ? to : Primitive.INT, to);
        }
        boolean unwraps = isWrapped(from) && !isWrapped(to) && !code.isRaw();
        return Code.call(scope.type(to), unwraps ? code.select(".value") : code);
    }

    private static Code infix(Operator operator, Code left, Code right) {
        Precedence own = precedence(operator);

        // More parentheses than C++ needs, where few readers know the order and compilers warn.
        Precedence clear = switch (own) {
            case OR_ELSE, AND_THEN -> Precedence.OR;
            case EQUALITY, RELATION -> Precedence.SHIFT;
            case SUM -> Precedence.PRODUCT;
            default -> Precedence.UNARY;
        };
        boolean chains = left.precedence() == own && !operator.isComparison();
        return Code.of(left.at(chains ? own : clear) + " " + operator.symbol() + " " + right.at(clear), own);
    }

    private static Precedence precedence(Operator operator) {
        return switch (operator) {
            case MULTIPLY, DIVIDE, REMAINDER -> Precedence.PRODUCT;
            case ADD, SUBTRACT -> Precedence.SUM;
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> Precedence.SHIFT;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> Precedence.RELATION;
            case EQUAL, NOT_EQUAL -> Precedence.EQUALITY;
            case AND -> Precedence.AND;
            case XOR -> Precedence.XOR;
            case OR -> Precedence.OR;
            case AND_THEN -> Precedence.AND_THEN;
            case OR_ELSE -> Precedence.OR_ELSE;
        };
    }

    private static boolean isReal(Type type) {
        return type == Primitive.FLOAT || type == Primitive.DOUBLE;
    }

    static boolean isWrapped(Type type) {
        return type == Primitive.INT || type == Primitive.LONG;
    }
}
