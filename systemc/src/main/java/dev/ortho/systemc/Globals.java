package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.InterfaceType;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names of the namespace {@code ortho::model}. Asking for one marks its declaration as needed. */
final class Globals {
    /** The functions by which the run-time support calls a component. */
    static final Set<String> HOOKS = Set.of("thread", "resolve", "stable", "postcond");

    final Program program;
    final Namer names = new Namer();

    /** Those that are needed and have not been written yet. */
    final ArrayDeque<Declaration> newDeclarations = new ArrayDeque<>();

    final ArrayDeque<Routine> newFunctions = new ArrayDeque<>();

    private final Map<String, String> declarationNames = new HashMap<>();
    private final Map<String, String> functionNames = new HashMap<>();
    private final Map<String, Map<String, String>> parts = new HashMap<>();
    private final Set<String> needed = new HashSet<>();

    Globals(Program program) {
        this.program = program;
        names.block("model");
        for (boolean standard : new boolean[] {false, true}) {
            program.declarations().values().stream()
                    .filter(declaration -> !(declaration instanceof Declaration.JavaMethod
                            || declaration instanceof Declaration.JavaClasses))
                    .filter(declaration -> declaration.location().file().standard() == standard)
                    .forEach(declaration -> declarationNames.put(declaration.name(), names.claim(wish(declaration))));
            nameFunctions(standard);
        }
        nameInterfaceFunctions();
    }

    static String simpleName(String qualified) {
        return Type.spell(qualified, List.of());
    }

    String declaration(String qualified) {
        if (needed.add(qualified)) {
            newDeclarations.add(program.declaration(qualified, Declaration.class));
        }
        return plainName(qualified);
    }

    /** The name of the first class for a component or netlist. */
    String plainName(String qualified) {
        return Objects.requireNonNull(declarationNames.get(qualified), qualified);
    }

    /** The name of a further class for a component or netlist. */
    String anotherClass(String qualified) {
        return needed.contains(qualified) ? names.claim(declaration(qualified)) : declaration(qualified);
    }

    String function(Routine routine) {
        if (needed.add("function " + routine.id())) {
            newFunctions.add(routine);
        }
        return Objects.requireNonNull(functionNames.get(routine.id()), routine.id());
    }

    String interfaceFunction(String id) {
        return Objects.requireNonNull(functionNames.get(id), id);
    }

    /** A field of a struct, or a value of an enum. */
    String part(String owner, String name) {
        return Objects.requireNonNull(
                parts.computeIfAbsent(owner, this::nameParts).get(name), name);
    }

    private Map<String, String> nameParts(String owner) {
        Namer namer = new Namer();
        Map<String, String> named = new HashMap<>();
        Declaration declaration = program.declaration(owner, Declaration.class);
        if (declaration instanceof Declaration.Struct struct) {
            namer.block(declaration(owner));
            struct.typeParameters().forEach(parameter -> namer.block(Namer.legal(parameter)));
            struct.fields().forEach(field -> named.put(field.name(), namer.claim(field.name())));
        } else {
            ((Declaration.Enumeration) declaration).literals().forEach(value -> named.put(value, namer.claim(value)));
        }
        return named;
    }

    /** The structs that the compiler makes for requests and for calls of services are named after their owners. */
    private static String wish(Declaration declaration) {
        String name = declaration.name();
        if (!name.contains("$")) {
            return simpleName(name);
        }
        String owner = name.substring(0, name.lastIndexOf('.')).replaceAll("[^\\p{L}\\p{N}_.$].*|\\$$", "");
        String stem = owner.substring(Math.max(owner.lastIndexOf('.'), owner.lastIndexOf('$')) + 1);
        return stem.substring(0, 1).toUpperCase(Locale.ROOT) + stem.substring(1) + simpleName(name);
    }

    /** C++ would choose among overloads by its own rules, so each gets the types of its parameters in its name. */
    private void nameFunctions(boolean standard) {
        List<Routine> functions = program.functions().values().stream()
                .filter(function -> function.location().file().standard() == standard)
                .toList();
        Map<String, Long> uses =
                functions.stream().collect(Collectors.groupingBy(Routine::name, Collectors.counting()));
        for (Routine function : functions) {
            if (function.body() != null || function.kind() == Routine.Kind.JAVA) {
                boolean overloaded = uses.getOrDefault(function.name(), 0L) > 1;
                functionNames.put(function.id(), names.claim(overloaded ? withTypes(function) : function.name()));
            }
        }
    }

    static String withTypes(Routine function) {
        return function.name()
                + function.parameters().stream()
                        .map(parameter -> "_"
                                + parameter.type().toString().replace("[]", "s").replace(">", ""))
                        .collect(Collectors.joining());
    }

    /** No two functions of one medium share a name, so that each override knows which interface it is called by. */
    private void nameInterfaceFunctions() {
        Set<String> clashing = new HashSet<>();
        for (Declaration declaration : program.declarations().values()) {
            Set<String> seen = new HashSet<>(HOOKS);
            family(declaration).stream()
                    .flatMap(name -> program.declaration(name, Declaration.Interface.class).functions().stream())
                    .filter(function -> !seen.add(Namer.legal(function.name())))
                    .forEach(function -> clashing.add(function.id()));
        }
        List<Routine> functions = program.declarations().values().stream()
                .flatMap(
                        each -> each instanceof Declaration.Interface type ? type.functions().stream() : Stream.empty())
                .toList();
        Namer unique = new Namer();
        HOOKS.forEach(unique::block);
        functions.forEach(function -> unique.block(Namer.legal(function.name())));
        for (Routine function : functions) {
            boolean clashes = clashing.contains(function.id()) || isTypeName(function.name());
            functionNames.put(
                    function.id(), clashes ? unique.claim(withTypes(function)) : Namer.legal(function.name()));
        }
    }

    private boolean isTypeName(String name) {
        return declarationNames.containsValue(name) && Character.isUpperCase(name.charAt(0));
    }

    private static List<String> family(Declaration declaration) {
        if (declaration instanceof Declaration.Interface type) {
            return Stream.concat(type.ancestors().stream().map(InterfaceType::name), Stream.of(type.name()))
                    .toList();
        }
        return declaration instanceof Declaration.Component medium
                ? medium.interfaces().stream().map(InterfaceType::name).toList()
                : List.of();
    }
}
