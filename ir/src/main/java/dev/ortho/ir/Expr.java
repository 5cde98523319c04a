package dev.ortho.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A typed expression. Operands are evaluated from left to right, and already have exactly the type that their
 * place asks for. A <em>place</em> is a {@link Read}, or a {@link Member} or {@link Index} of a place.
 */
public sealed interface Expr {
    Type type();

    Location location();

    /**
     * A Boolean; an Integer for byte, short, int and an enum's ordinal; a Long for long and for time, in
     * picoseconds; a Float, a Double or a String.
     */
    record Literal(Object value, Type type, Location location) implements Expr {}

    /** The value that a variable of the type starts with. */
    record Zero(Type type, Location location) implements Expr {}

    record Read(Variable variable, Location location) implements Expr {
        @Override
        public Type type() {
            return variable.type();
        }
    }

    /** A top-level constant that the checker did not fold to a literal. */
    record Constant(String name, Type type, Location location) implements Expr {}

    record Member(Expr struct, String field, Type type, Location location) implements Expr {}

    /** The index is an int. */
    record Index(Expr array, Expr index, Type type, Location location) implements Expr {}

    /** The length of an array or a string. */
    record Length(Expr operand, Type type, Location location) implements Expr {}

    /** The number of ports in a port array. */
    record PortCount(Port port, Type type, Location location) implements Expr {}

    /** {@code new int[2][3][]}: one int length for each leading dimension. */
    record NewArray(List<Expr> lengths, Type type, Location location) implements Expr {}

    /** An array from its elements, or a struct from all of its fields in declaration order. */
    record Aggregate(List<Expr> parts, Type type, Location location) implements Expr {}

    /** Minus, on an int, long, float, double or time. */
    record Negate(Expr operand, Type type, Location location) implements Expr {}

    /** {@code !} on a bool, {@code ~} on an int or long. */
    record Not(Expr operand, Type type, Location location) implements Expr {}

    /**
     * Both operands have one type, which is never byte or short, except that a shift count is an int, and that a
     * time is multiplied (on either side) or divided by a long or a double. Strings have {@code +}; values of every
     * type have {@code ==} and {@code !=}; enums are ordered. {@code time % time} is a time.
     */
    record Binary(Operator operator, Expr left, Expr right, Type type, Location location) implements Expr {}

    /** Between two numeric types, from an enum to int and back (checked), or from any type to string. */
    record Convert(Expr operand, Type type, Location location) implements Expr {}

    record Conditional(Expr condition, Expr whenTrue, Expr whenFalse, Type type, Location location) implements Expr {}

    /** Stores into a place, and yields what it stored. */
    record Assign(Expr place, Expr value, Type type, Location location) implements Expr {}

    /**
     * {@code place op= value}, {@code ++} and {@code --}: converts what the place holds to {@code operandType},
     * applies the operator as {@link Binary} does, which gives an {@code operandType}, and converts that back.
     */
    record Update(
            Expr place,
            Operator operator,
            Type operandType,
            Expr value,
            boolean yieldsOld,
            Type type,
            Location location)
            implements Expr {}

    /** Any call. The argument of a {@code ref} parameter is a place. */
    sealed interface Invocation extends Expr {
        List<Expr> arguments();
    }

    /** Calls the top-level function with this {@link Routine#id}. */
    record Call(String function, List<Type> typeArguments, List<Expr> arguments, Type type, Location location)
            implements Invocation {}

    /** Calls the method of the enclosing component with this {@link Routine#id}. */
    record MethodCall(String method, List<Expr> arguments, Type type, Location location) implements Invocation {}

    /** Calls the interface function with this {@link Routine#id}. Only a port array has an index. */
    record PortCall(
            Port port, @Nullable Expr index, String function, List<Expr> arguments, Type type, Location location)
            implements Invocation {}
}
