package dev.ortho.systemc;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.analysis.Members;
import dev.ortho.simulator.codegen.Moves;
import dev.ortho.simulator.codegen.Writes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How each parameter is passed. A function that always stores one takes it by value, so that a caller can move it in. */
final class Passing {
    /** The forms of a C++ parameter. */
    enum Mode {
        VALUE,
        CONST_REFERENCE,
        REFERENCE;

        String declare(String type, String name) {
            return switch (this) {
                case VALUE -> type + " " + name;
                case CONST_REFERENCE -> "const " + type + "& " + name;
                case REFERENCE -> type + "& " + name;
            };
        }
    }

    private record Method(Declaration.Component component, Routine routine) {}

    private final Program program;
    private final Writes writes;
    private final Map<String, Routine> interfaceFunctions = new HashMap<>();
    private final Map<String, List<Method>> implementations = new HashMap<>();
    private final IdentityHashMap<Routine, Moves> moves = new IdentityHashMap<>();
    private final IdentityHashMap<Routine, List<Mode>> modes = new IdentityHashMap<>();

    Passing(Design design, Writes writes) {
        program = design.program();
        this.writes = writes;
        for (Declaration declaration : program.declarations().values()) {
            if (declaration instanceof Declaration.Interface type) {
                type.functions().forEach(function -> interfaceFunctions.put(function.id(), function));
            }
        }
        IdentityHashMap<Declaration.Component, Boolean> seen = new IdentityHashMap<>();
        for (Instance instance : design.instances()) {
            Declaration.Component component = instance.component();
            if (seen.put(component, true) == null) {
                component
                        .implementations()
                        .forEach((function, method) -> implementations
                                .computeIfAbsent(function, id -> new ArrayList<>())
                                .add(new Method(component, component.method(method))));
            }
        }
    }

    /** Whether a copy of a value may cost more than that of a number. */
    static boolean isCostly(Type type) {
        return type == Type.Primitive.STRING || !(type instanceof Type.Primitive || type instanceof Type.Enumeration);
    }

    Moves moves(Declaration.@Nullable Component component, Routine routine) {
        return moves.computeIfAbsent(routine, key -> new Moves(component, Members.body(routine), writes));
    }

    /** The interface functions that a method implements. */
    List<Routine> implementedBy(Declaration.@Nullable Component component, Routine method) {
        return component == null
                ? List.of()
                : component.implementations().entrySet().stream()
                        .filter(implementation -> implementation.getValue().equals(method.id()))
                        .map(Map.Entry::getKey)
                        .sorted()
                        .map(this::interfaceFunction)
                        .toList();
    }

    List<Mode> of(Declaration.@Nullable Component caller, Expr.Invocation call) {
        if (call instanceof Expr.PortCall port) {
            return of(null, interfaceFunction(port.function()));
        }
        return call instanceof Expr.MethodCall own
                ? of(caller, Objects.requireNonNull(caller).method(own.method()))
                : of(null, program.function(((Expr.Call) call).function()));
    }

    /** A method has the modes of the interface function that it implements. */
    List<Mode> of(Declaration.@Nullable Component component, Routine routine) {
        List<Routine> implemented = implementedBy(component, routine);
        if (!implemented.isEmpty()) {
            return of(null, implemented.get(0));
        } else if (!modes.containsKey(routine)) {
            List<Method> bodies =
                    routine.body() == null ? implementations.getOrDefault(routine.id(), List.of()) : List.of();
            // A recursion that asks meanwhile is told that nothing is kept, which is always safe.
            modes.put(routine, decide(routine, position -> false));
            modes.put(
                    routine,
                    decide(
                            routine,
                            position -> routine.body() == null
                                    ? routine.id().startsWith("$")
                                            || bodies.stream()
                                                    .anyMatch(body -> keeps(body.component, body.routine, position))
                                    : keeps(component, routine, position)));
        }
        return Objects.requireNonNull(modes.get(routine));
    }

    private static List<Mode> decide(Routine routine, Predicate<Integer> kept) {
        List<Mode> decided = new ArrayList<>();
        for (Variable parameter : routine.parameters()) {
            if (parameter.kind() == Variable.Kind.REFERENCE) {
                decided.add(Mode.REFERENCE);
            } else {
                decided.add(
                        !isCostly(parameter.type()) || kept.test(decided.size()) ? Mode.VALUE : Mode.CONST_REFERENCE);
            }
        }
        return decided;
    }

    private boolean keeps(Declaration.@Nullable Component component, Routine routine, int position) {
        return moves(component, routine)
                .alwaysStores(
                        routine.parameters().get(position),
                        Members.body(routine),
                        (call, i) -> of(component, call).get(i) == Mode.VALUE);
    }

    private Routine interfaceFunction(String id) {
        return Objects.requireNonNull(interfaceFunctions.get(id), id);
    }
}
