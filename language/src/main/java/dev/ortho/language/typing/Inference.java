package dev.ortho.language.typing;

import dev.ortho.ir.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the type arguments of a generic function or struct from the values that it is given. */
final class Inference {
    private final List<String> parameters;

    /** From inside an array or a struct, or from a {@code ref} argument, where nothing converts. */
    private final Map<String, Type> exact = new HashMap<>();

    /** From values that may still widen. */
    private final Map<String, Type> atLeast = new HashMap<>();

    Inference(List<String> parameters) {
        this.parameters = parameters;
    }

    void observe(Type formal, Operand actual, boolean byReference) {
        Type type = Conversions.naturalType(actual);
        if (type != null) {
            match(formal, type, byReference, actual instanceof Operand.Typed);
        }
    }

    /** Null if nothing tells what one of them is. Whether the values fit the result is for the caller to check. */
    @Nullable
    List<Type> result() {
        List<Type> arguments = new ArrayList<>();
        for (String parameter : parameters) {
            Type type = exact.containsKey(parameter) ? exact.get(parameter) : atLeast.get(parameter);
            if (type == null) {
                return null;
            }
            arguments.add(type);
        }
        return List.copyOf(arguments);
    }

    private void match(Type formal, Type actual, boolean isExact, boolean hasFixedParts) {
        if (formal instanceof Type.Parameter parameter && isExact) {
            exact.putIfAbsent(parameter.name(), actual);
        } else if (formal instanceof Type.Parameter parameter) {
            atLeast.merge(parameter.name(), actual, (old, next) -> Types.widens(old, next) ? next : old);
        } else if (formal instanceof Type.Array a && actual instanceof Type.Array b) {
            match(a.element(), b.element(), hasFixedParts, hasFixedParts);
        } else if (formal instanceof Type.Struct a
                && actual instanceof Type.Struct b
                && a.name().equals(b.name())) {
            for (int i = 0; i < a.arguments().size(); i++) {
                match(a.arguments().get(i), b.arguments().get(i), hasFixedParts, hasFixedParts);
            }
        }
    }
}
