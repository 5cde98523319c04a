package dev.ortho.ir;

import dev.ortho.builtins.Decimals;
import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Times;
import dev.ortho.ir.Type.Primitive;

/** The operators and conversions on primitive values, boxed as in {@link Expr.Literal}, for use before a run. */
public final class Scalars {
    private Scalars() {}

    /** Applies an operator to operands of these types, under the rules of {@link Expr.Binary}. */
    public static Object apply(Operator operator, Object left, Type leftType, Object right, Type rightType) {
        if (operator.isComparison()) {
            return compare(operator, left, right);
        } else if (leftType == Primitive.TIME) {
            return onTime(operator, (Long) left, (Number) right, rightType == Primitive.TIME);
        } else if (rightType == Primitive.TIME) {
            return onTime(operator, (Long) right, (Number) left, false);
        } else if (left instanceof String text) {
            return text + right;
        } else if (left instanceof Boolean a) {
            boolean b = (Boolean) right;
            return switch (operator) {
                case AND, AND_THEN -> a && b;
                case OR, OR_ELSE -> a || b;
                default -> a != b;
            };
        } else if (left instanceof Integer a) {
            int b = (Integer) right;
            long wide = operator == Operator.SHIFT_RIGHT_UNSIGNED ? Integer.toUnsignedLong(a) : a.longValue();
            return (int) onWhole(operator, wide, operator.isShift() ? b & 31 : b);
        } else if (left instanceof Long a) {
            return onWhole(operator, a, ((Number) right).longValue());
        }
        // A double is wide enough that rounding its result to float gives the float operation's own.
        return convert(onReal(operator, ((Number) left).doubleValue(), ((Number) right).doubleValue()), leftType);
    }

    public static Object negate(Object value, Type type) {
        if (value instanceof Long whole) {
            return type == Primitive.TIME ? Times.negate(whole) : -whole;
        } else if (value instanceof Integer whole) {
            return -whole;
        }
        return convert(-((Number) value).doubleValue(), type);
    }

    public static Object not(Object value) {
        if (value instanceof Boolean truth) {
            return !truth;
        } else if (value instanceof Integer whole) {
            return ~whole;
        }
        return ~(Long) value;
    }

    /** A cast to a numeric type. */
    public static Object convert(Number value, Type to) {
        return switch ((Primitive) to) {
            case BYTE -> Integer.valueOf(value.intValue() & 0xFF);
            case SHORT -> Integer.valueOf((short) value.intValue());
            case INT -> Integer.valueOf(value.intValue());
            case LONG -> Long.valueOf(value.longValue());
            case FLOAT -> Float.valueOf(value.floatValue());
            case DOUBLE -> Double.valueOf(value.doubleValue());
            default -> throw new IllegalArgumentException(to + " is not numeric");
        };
    }

    /** A primitive value as {@code +} on strings shows it. */
    public static String text(Object value, Type type) {
        if (value instanceof Double real) {
            return Decimals.text(real);
        } else if (value instanceof Float real) {
            return Decimals.text(real);
        }
        return type == Primitive.TIME ? Times.format((Long) value) : value.toString();
    }

    private static boolean compare(Operator operator, Object left, Object right) {
        int order;
        if (left instanceof Float || left instanceof Double) {
            double a = ((Number) left).doubleValue();
            double b = ((Number) right).doubleValue();
            if (Double.isNaN(a) || Double.isNaN(b)) {
                return operator == Operator.NOT_EQUAL;
            }
            order = a == b ? 0 : Double.compare(a, b);
        } else if (left instanceof Number a) {
            order = Long.compare(a.longValue(), ((Number) right).longValue());
        } else {
            order = left.equals(right) ? 0 : 1;
        }
        return switch (operator) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            default -> order >= 0;
        };
    }

    private static long onTime(Operator operator, long time, Number other, boolean otherIsTime) {
        if (other instanceof Double real) {
            return operator == Operator.MULTIPLY ? Times.multiply(time, real) : Times.divide(time, real);
        }
        long whole = other.longValue();
        return switch (operator) {
            case ADD -> Times.add(time, whole);
            case SUBTRACT -> Times.subtract(time, whole);
            case MULTIPLY -> Times.multiply(time, whole);
            case DIVIDE -> otherIsTime ? Times.ratio(time, whole) : Times.divide(time, whole);
            default -> Times.remainder(time, whole);
        };
    }

    private static long onWhole(Operator operator, long a, long b) {
        if (b == 0 && (operator == Operator.DIVIDE || operator == Operator.REMAINDER)) {
            throw ModelFailure.divisionByZero();
        }
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case SHIFT_RIGHT_UNSIGNED -> a >>> b;
            case AND -> a & b;
            case OR -> a | b;
            default -> a ^ b;
        };
    }

    private static double onReal(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            default -> a % b;
        };
    }
}
