package dev.ortho.conformance.generator;

import java.util.List;

/**
 * The types of a random program. Its arrays all have two elements, so no index fails. A value is an Integer, or a list
 * of two parts that is never changed: the plainest reading of "arrays and structs are values".
 */
enum Shape {
    INT("int"),
    INTS("int[]"),
    BOX("Box"),
    BOXES("Box[]");

    static final String DECLARATIONS = "struct Box { int n; int[] items; }\n";

    private final String spelling;

    Shape(String spelling) {
        this.spelling = spelling;
    }

    Shape part(int index) {
        return switch (this) {
            case INTS -> INT;
            case BOX -> index == 0 ? INT : INTS;
            case BOXES -> BOX;
            case INT -> throw new IllegalStateException("an int has no parts");
        };
    }

    boolean contains(Shape other) {
        return other.compareTo(this) <= 0;
    }

    /** The expression that makes a value from its two parts. */
    String compose(String first, String second) {
        return (this == BOX ? "Box(n = %s, items = %s)" : "new " + spelling + " {%s, %s}").formatted(first, second);
    }

    /** A value as a model prints it. */
    String show(Object value) {
        if (!(value instanceof List<?> parts)) {
            return value.toString();
        }
        String form = this == BOX ? "Box(n = %s, items = %s)" : "{%s, %s}";
        return form.formatted(part(0).show(parts.get(0)), part(1).show(parts.get(1)));
    }

    @Override
    public String toString() {
        return spelling;
    }
}
