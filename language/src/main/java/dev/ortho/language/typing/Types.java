package dev.ortho.language.typing;

import dev.ortho.ir.Type;
import dev.ortho.ir.Type.Primitive;
import dev.ortho.language.syntax.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How types relate. */
public final class Types {
    /** Stands in for a type whose spelling has an error. What has it is never checked, so it causes no others. */
    public static final Type UNKNOWN = new Type.Parameter("?");

    /** Each widens to those after it. */
    private static final List<Type> NUMBERS =
            List.of(Primitive.BYTE, Primitive.SHORT, Primitive.INT, Primitive.LONG, Primitive.FLOAT, Primitive.DOUBLE);

    private Types() {}

    /** The type itself, unless it is unknown, which abandons the piece that needs it. */
    public static Type known(Type type) {
        if (type.equals(UNKNOWN)) {
            throw Rejection.silent();
        }
        return type;
    }

    public static boolean isNumeric(Type type) {
        return NUMBERS.contains(type);
    }

    public static boolean isWhole(Type type) {
        return widens(type, Primitive.LONG);
    }

    /** Whether a value of one type may stand where the other is needed. */
    public static boolean widens(Type from, Type to) {
        return from.equals(to) || (isNumeric(from) && NUMBERS.indexOf(from) < NUMBERS.indexOf(to));
    }

    /** The one of two types that the other widens to. */
    public static @Nullable Type wider(Type first, Type second) {
        if (widens(first, second)) {
            return second;
        }
        return widens(second, first) ? first : null;
    }

    /** The type in which Java computes with numbers of these types. */
    static Type promoted(Type first, Type second) {
        return NUMBERS.get(
                Math.max(NUMBERS.indexOf(Primitive.INT), Math.max(NUMBERS.indexOf(first), NUMBERS.indexOf(second))));
    }
}
