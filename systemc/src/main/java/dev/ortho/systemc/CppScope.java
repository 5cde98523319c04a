package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A class or a function. It spells the names from further out, qualified wherever one of its own hides them. */
final class CppScope {
    /** What a module or a medium inherits. Its base classes' other names all have an underscore. */
    private static final Set<String> INHERITED = Set.of(
            "Process",
            "Medium",
            "Manager",
            "Component",
            "Top",
            "name",
            "basename",
            "kind",
            "print",
            "dump",
            "trace",
            "wait",
            "halt",
            "sensitive",
            "simcontext",
            "watching",
            "thread",
            "resolve",
            "stable",
            "postcond");

    final Globals globals;
    final Namer names = new Namer();
    private final @Nullable CppScope outer;
    private final boolean inherits;

    private CppScope(Globals globals, @Nullable CppScope outer, boolean inherits, List<String> typeParameters) {
        this.globals = globals;
        this.outer = outer;
        this.inherits = inherits;
        typeParameters.forEach(parameter -> names.block(Namer.legal(parameter)));
    }

    static CppScope plain(Globals globals, List<String> typeParameters) {
        return new CppScope(globals, null, false, typeParameters);
    }

    static CppScope ofModule(Globals globals, List<String> typeParameters) {
        return new CppScope(globals, null, true, typeParameters);
    }

    /** A function of this class. C++ lets nothing in it have the name of a type parameter. */
    CppScope inner(List<String> typeParameters) {
        return new CppScope(globals, this, inherits, typeParameters);
    }

    /** A name that hides nothing. */
    String fresh(String wish) {
        return names.claim(wish, name -> declares(name) || globals.names.has(name));
    }

    /** A name of the run-time support. */
    String runtime(String name) {
        return hides(name) || globals.names.has(name) ? "ortho::" + name : name;
    }

    String global(String name) {
        return hides(name) ? "model::" + name : name;
    }

    /** A member of the class around this function. */
    String member(String name) {
        return names.has(name) ? "this->" + name : name;
    }

    String type(Type type) {
        if (type instanceof Type.Array array) {
            return runtime("Array") + typeArguments(List.of(array.element()));
        } else if (type instanceof Type.Struct struct) {
            return type.isShared()
                    ? runtime("Shared") + typeArguments(struct.arguments())
                    : declared(struct.name(), struct.arguments());
        } else if (type instanceof Type.Enumeration enumeration) {
            return declared(enumeration.name(), List.of());
        } else if (type instanceof Type.Parameter parameter) {
            return Namer.legal(parameter.name());
        }
        String word = type.toString();
        return switch ((Type.Primitive) type) {
            case VOID, BOOL, FLOAT, DOUBLE -> word;
            default -> runtime(Character.toUpperCase(word.charAt(0)) + word.substring(1));
        };
    }

    String declared(String qualified, List<Type> arguments) {
        return global(globals.declaration(qualified)) + typeArguments(arguments);
    }

    String typeArguments(List<Type> arguments) {
        return arguments.isEmpty()
                ? ""
                : arguments.stream().map(this::type).collect(Collectors.joining(", ", "<", ">"));
    }

    /** The base classes for some interfaces, less those that come with others. */
    List<String> bases(List<InterfaceType> interfaces) {
        Set<String> implied = new HashSet<>();
        for (InterfaceType type : interfaces) {
            globals.program
                    .declaration(type.name(), Declaration.Interface.class)
                    .ancestors()
                    .forEach(ancestor -> implied.add(ancestor.name()));
        }
        return interfaces.stream()
                .filter(type -> !implied.contains(type.name()))
                .map(type -> "public virtual " + declared(type.name(), type.arguments()))
                .toList();
    }

    /** The line before a generic declaration, if it is one. */
    static List<String> template(List<String> parameters) {
        return parameters.isEmpty()
                ? List.of()
                : List.of(parameters.stream()
                        .map(parameter -> "class " + Namer.legal(parameter))
                        .collect(Collectors.joining(", ", "template <", ">")));
    }

    private boolean hides(String name) {
        boolean isSystemCs = name.indexOf('_') > 0 && name.equals(name.toLowerCase(Locale.ROOT));
        return declares(name) || (inherits && (isSystemCs || INHERITED.contains(name)));
    }

    private boolean declares(String name) {
        return names.has(name) || (outer != null && outer.declares(name));
    }
}
