package dev.ortho.ir;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The type of a value. {@code toString} spells it as a model does. */
public sealed interface Type {
    /** The types that have a keyword. */
    enum Primitive implements Type {
        VOID,
        BOOL,
        BYTE,
        SHORT,
        INT,
        LONG,
        FLOAT,
        DOUBLE,
        TIME,
        STRING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Array(Type element) implements Type {
        @Override
        public String toString() {
            return element + "[]";
        }

        /** A record's own would be that of the element. */
        @Override
        public int hashCode() {
            return 37 * element.hashCode() + 17;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Array array && element.equals(array.element);
        }
    }

    record Struct(String name, List<Type> arguments) implements Type {
        @Override
        public String toString() {
            return spell(name, arguments);
        }
    }

    record Enumeration(String name) implements Type {
        @Override
        public String toString() {
            return spell(name, List.of());
        }
    }

    /** A type parameter of the enclosing declaration. */
    record Parameter(String name) implements Type {
        @Override
        public String toString() {
            return name;
        }
    }

    /** Whether this is a {@code Shared<T>}: a struct that is never changed in place, so that copies may be one object. */
    default boolean isShared() {
        return this instanceof Struct struct && struct.name().equals("ortho.lang.Shared");
    }

    /** This type with its type parameters replaced. Those that have no binding stay. */
    default Type substitute(Map<String, Type> bindings) {
        if (this instanceof Parameter parameter) {
            return bindings.getOrDefault(parameter.name(), this);
        } else if (this instanceof Array array) {
            return new Array(array.element().substitute(bindings));
        } else if (this instanceof Struct struct) {
            return new Struct(struct.name(), substitute(struct.arguments(), bindings));
        }
        return this;
    }

    static List<Type> substitute(List<Type> types, Map<String, Type> bindings) {
        return types.stream().map(type -> type.substitute(bindings)).toList();
    }

    /** Pairs a declaration's type parameters with their arguments. */
    static Map<String, Type> bind(List<String> parameters, List<Type> arguments) {
        Map<String, Type> bindings = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            bindings.put(parameters.get(i), arguments.get(i));
        }
        return bindings;
    }

    /** A declaration's name without its package, followed by its type arguments. */
    static String spell(String qualifiedName, List<Type> arguments) {
        String name = qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
        return arguments.isEmpty()
                ? name
                : arguments.stream().map(Type::toString).collect(Collectors.joining(", ", name + "<", ">"));
    }
}
