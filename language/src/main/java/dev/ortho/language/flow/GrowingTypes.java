package dev.ortho.language.flow;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Graphs;
import dev.ortho.ir.Location;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Generic code is compiled once for each list of type arguments, so there must be an end to those. There is none if a
 * type parameter comes back to itself inside a larger type, as when {@code f<T>} calls {@code f} on a {@code T[]}.
 */
final class GrowingTypes {
    /** A type parameter is passed on to another, inside a larger type. Each is named by its owner and its name. */
    private record Growth(String from, String to, Type argument, Location location) {}

    private final Program program;
    private final Map<String, List<String>> passedTo = new LinkedHashMap<>();
    private final List<Growth> growths = new ArrayList<>();

    private GrowingTypes(Program program) {
        this.program = program;
    }

    static void check(Program program, Report report) {
        GrowingTypes types = new GrowingTypes(program);
        program.functions().values().forEach(types::function);
        for (Declaration declaration : program.declarations().values()) {
            if (declaration instanceof Declaration.Struct struct) {
                struct.fields().forEach(field -> types.mention(struct.name(), field.type(), field.location()));
            }
        }
        Map<String, Integer> cycleOf = new HashMap<>();
        for (List<String> cycle :
                Graphs.cycles(types.passedTo.keySet(), node -> types.passedTo.getOrDefault(node, List.of()))) {
            int number = cycleOf.size();
            cycle.forEach(node -> cycleOf.put(node, number));
        }
        for (Growth growth : types.growths) {
            if (cycleOf.containsKey(growth.from())
                    && Objects.equals(cycleOf.get(growth.from()), cycleOf.get(growth.to()))) {
                report.error(
                        growth.location(),
                        "the type argument " + growth.argument()
                                + " grows with each level of this recursion, without end");
            }
        }
    }

    private void function(Routine function) {
        if (function.body() != null && !function.typeParameters().isEmpty()) {
            Trees.eachExpression(function.body(), expr -> {
                if (expr instanceof Expr.Call call) {
                    pass(
                            function.id(),
                            call.function(),
                            program.function(call.function()).typeParameters(),
                            call.typeArguments(),
                            call.location());
                }
            });
        }
    }

    private void mention(String owner, Type type, Location at) {
        if (type instanceof Type.Array array) {
            mention(owner, array.element(), at);
        } else if (type instanceof Type.Struct used
                && program.declarations().get(used.name()) instanceof Declaration.Struct struct) {
            pass(owner, struct.name(), struct.typeParameters(), used.arguments(), at);
            used.arguments().forEach(argument -> mention(owner, argument, at));
        }
    }

    private void pass(String owner, String target, List<String> parameters, List<Type> arguments, Location at) {
        for (int i = 0; i < parameters.size(); i++) {
            Type argument = arguments.get(i);
            String to = target + " " + parameters.get(i);
            for (String parameter : parametersIn(argument).toList()) {
                String from = owner + " " + parameter;
                passedTo.computeIfAbsent(from, key -> new ArrayList<>()).add(to);
                if (!(argument instanceof Type.Parameter)) {
                    growths.add(new Growth(from, to, argument, at));
                }
            }
        }
    }

    private static Stream<String> parametersIn(Type type) {
        if (type instanceof Type.Array array) {
            return parametersIn(array.element());
        } else if (type instanceof Type.Struct struct) {
            return struct.arguments().stream().flatMap(GrowingTypes::parametersIn);
        }
        return type instanceof Type.Parameter parameter ? Stream.of(parameter.name()) : Stream.empty();
    }
}
