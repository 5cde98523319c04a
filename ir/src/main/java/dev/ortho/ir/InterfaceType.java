package dev.ortho.ir;

import java.util.List;
import java.util.Map;

/** An interface with its type arguments: the type of a port. */
public record InterfaceType(String name, List<Type> arguments) {
    public InterfaceType substitute(Map<String, Type> bindings) {
        return new InterfaceType(name, Type.substitute(arguments, bindings));
    }

    @Override
    public String toString() {
        return Type.spell(name, arguments);
    }
}
