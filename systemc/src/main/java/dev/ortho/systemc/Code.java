package dev.ortho.systemc;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A C++ expression.
 *
 * @param isRaw whether it has one of C++'s own types, and only converts to the model's: a literal {@code 5} or {@code
 *     "text"}. No operation may be left to those alone.
 * @param isStorage whether it is part of a variable, so that a reference to it outlives the statement
 */
record Code(String text, Precedence precedence, boolean isRaw, boolean isStorage) {
    /** From the loosest to the tightest. Java's order is the same. */
    enum Precedence {
        ASSIGNMENT,
        OR_ELSE,
        AND_THEN,
        OR,
        XOR,
        AND,
        EQUALITY,
        RELATION,
        SHIFT,
        SUM,
        PRODUCT,
        UNARY,
        PRIMARY
    }

    /** For what has been done by statements before it, and has no value. */
    static final Code NOTHING = of("");

    static Code of(String text) {
        return of(text, Precedence.PRIMARY);
    }

    static Code of(String text, Precedence precedence) {
        return new Code(text, precedence, false, false);
    }

    static Code variable(String name) {
        return new Code(name, Precedence.PRIMARY, false, true);
    }

    static Code call(String function, List<Code> arguments) {
        return of(function + "(" + list(arguments) + ")");
    }

    static Code call(String function, Code... arguments) {
        return call(function, List.of(arguments));
    }

    static String list(List<Code> items) {
        return items.stream().map(Code::text).collect(Collectors.joining(", "));
    }

    /** The text for a place that binds this tightly. */
    String at(Precedence needed) {
        return precedence.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }

    /** A part of this value. */
    Code select(String suffix) {
        return new Code(at(Precedence.PRIMARY) + suffix, Precedence.PRIMARY, false, isStorage);
    }

    Code prefixed(String operator) {
        return of(operator + at(Precedence.PRIMARY), Precedence.UNARY);
    }
}
