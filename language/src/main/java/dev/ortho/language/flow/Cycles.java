package dev.ortho.language.flow;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Graphs;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.language.scoping.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Definitions that have no end: constants, structs and netlists that need themselves, and types that keep growing. */
public final class Cycles {
    private final Program program;
    private final Report report;
    private final Map<String, Set<Type>> contents = new HashMap<>();

    private Cycles(Program program, Report report) {
        this.program = program;
        this.report = report;
    }

    public static void check(Program program, Report report) {
        Cycles cycles = new Cycles(program, report);
        cycles.constants();
        cycles.structs();
        StructSizes.check(program, report);
        cycles.netlists();
        GrowingTypes.check(program, report);
    }

    private void constants() {
        for (List<String> cycle : Graphs.cycles(names(Declaration.Constant.class), this::needs)) {
            cycle.stream()
                    .filter(program.declarations()::containsKey)
                    .findFirst()
                    .ifPresent(name -> report(name, cycle, "the constant %s depends on itself", ""));
        }
    }

    /** The constants that a constant or a function reads, and the functions that it calls. */
    private List<String> needs(String node) {
        List<String> needs = new ArrayList<>();
        Consumer<Expr> collector = expr -> {
            if (expr instanceof Expr.Constant constant) {
                needs.add(constant.name());
            } else if (expr instanceof Expr.Call call) {
                needs.add(call.function());
            }
        };
        Routine function = program.functions().get(node);
        if (function != null && function.body() != null) {
            Trees.eachExpression(function.body(), collector);
        } else if (program.declarations().get(node) instanceof Declaration.Constant constant) {
            Trees.eachExpression(constant.value(), collector);
        }
        return needs;
    }

    private void structs() {
        Function<String, List<String>> held = name -> contents(name).stream()
                .flatMap(type -> type instanceof Type.Struct struct ? Stream.of(struct.name()) : Stream.empty())
                .toList();
        for (List<String> cycle : Graphs.cycles(names(Declaration.Struct.class), held)) {
            report(cycle.get(0), cycle, "the struct %s contains itself", "; hold it in an array, which may be empty");
        }
    }

    /** The types that a struct holds outside arrays: those of its fields, and the type arguments that these hold. */
    private Set<Type> contents(String name) {
        Set<Type> known = contents.get(name);
        if (known != null) {
            return known;
        }
        Set<Type> types = new LinkedHashSet<>();
        contents.put(name, types);
        if (program.declarations().get(name) instanceof Declaration.Struct struct) {
            struct.fields().forEach(field -> hold(field.type(), types));
        }
        return types;
    }

    private void hold(Type type, Set<Type> types) {
        if (types.add(type)
                && type instanceof Type.Struct inner
                && program.declarations().get(inner.name()) instanceof Declaration.Struct struct) {
            for (int i = 0; i < inner.arguments().size(); i++) {
                if (contents(inner.name())
                        .contains(new Type.Parameter(struct.typeParameters().get(i)))) {
                    hold(inner.arguments().get(i), types);
                }
            }
        }
    }

    /** Whether recursion under an {@code if}, a {@code for} or an array ends, only elaboration can tell. */
    private void netlists() {
        Function<String, List<String>> always =
                name -> program.declarations().get(name) instanceof Declaration.Netlist netlist
                        ? netlist.items().stream()
                                .flatMap(item -> item instanceof NetlistItem.Instantiate instance
                                                && instance.dimensions().isEmpty()
                                        ? Stream.of(instance.declaration())
                                        : Stream.empty())
                                .toList()
                        : List.of();
        for (List<String> cycle : Graphs.cycles(names(Declaration.Netlist.class), always)) {
            report(
                    cycle.get(0),
                    cycle,
                    "the netlist %s contains itself",
                    "; put the instance under an 'if' that ends the recursion");
        }
    }

    private List<String> names(Class<? extends Declaration> kind) {
        return program.declarations().values().stream()
                .filter(kind::isInstance)
                .map(Declaration::name)
                .toList();
    }

    private void report(String name, List<String> cycle, String claim, String advice) {
        String route = cycle.stream()
                .filter(other -> !other.equals(name))
                .findFirst()
                .map(other -> ", by way of " + quote(other))
                .orElse("");
        report.error(
                program.declaration(name, Declaration.class).location(),
                claim.replace("%s", quote(name)) + route + advice);
    }

    private String quote(String node) {
        Routine function = program.functions().get(node);
        return "'" + (function != null ? function.name() : Type.spell(node, List.of())) + "'";
    }
}
