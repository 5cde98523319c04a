package dev.ortho.ir;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A checked model, with the library packages that it imports. Both maps iterate in source order.
 *
 * @param declarations by qualified name
 * @param functions the top-level ones, by id
 */
public record Program(Map<String, Declaration> declarations, Map<String, Routine> functions) {
    public <D extends Declaration> D declaration(String name, Class<D> kind) {
        return kind.cast(Objects.requireNonNull(declarations.get(name), name));
    }

    public Routine function(String id) {
        return Objects.requireNonNull(functions.get(id), id);
    }

    /** The types of a struct's fields, in order, under its type arguments. */
    public List<Type> fieldTypes(Type.Struct type) {
        Declaration.Struct struct = declaration(type.name(), Declaration.Struct.class);
        Map<String, Type> bindings = Type.bind(struct.typeParameters(), type.arguments());
        return struct.fields().stream()
                .map(field -> field.type().substitute(bindings))
                .toList();
    }
}
