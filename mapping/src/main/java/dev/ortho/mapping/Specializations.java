package dev.ortho.mapping;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Formula;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Limit;
import dev.ortho.ir.Location;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Type;
import dev.ortho.ir.TypeSize;
import dev.ortho.mapping.evaluation.Interruption;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Generic code is compiled once for each list of type arguments. The checker has shown that there is an end to those, but
 * a few lines can still double their size or their number again and again. This refuses that for every back end.
 */
final class Specializations {
    private record Use(String name, List<Type> arguments) {}

    private final Program program;
    private final Set<Use> seen = new HashSet<>();
    private final ArrayDeque<Runnable> pending = new ArrayDeque<>();
    private int generic;

    private Specializations(Program program) {
        this.program = program;
    }

    static void check(Design design) {
        Program program = design.program();
        if (!hasOwnGenerics(program)) {
            return;
        }
        Specializations uses = new Specializations(program);
        program.functions().values().stream()
                .filter(function -> function.typeParameters().isEmpty() && isOwn(function.location()))
                .forEach(function -> uses.function(function, List.of(), function.location()));
        for (Declaration declaration : program.declarations().values()) {
            if (declaration instanceof Declaration.Constant constant && isOwn(constant.location())) {
                uses.expression(constant.value(), Map.of(), constant.location());
            }
        }
        design.instances().forEach(uses::component);
        design.relations()
                .eachAction((action, arguments) ->
                        arguments.forEach(argument -> uses.formula(argument.formula(), argument.typeArguments())));
        for (Runnable next = uses.pending.poll(); next != null; next = uses.pending.poll()) {
            Interruption.check();
            next.run();
        }
    }

    /** Fails for a type that is past the limit. */
    static void checkSize(Type type, Location location) {
        if (TypeSize.isExcessive(type)) {
            throw new InvalidModelException(location, TypeSize.PROBLEM);
        }
    }

    /** The library's generic code adds little to the types that it is given. */
    private static boolean hasOwnGenerics(Program program) {
        return program.functions().values().stream()
                        .anyMatch(function -> !function.typeParameters().isEmpty() && isOwn(function.location()))
                || program.declarations().values().stream()
                        .anyMatch(declaration -> isOwn(declaration.location())
                                && ((declaration instanceof Declaration.Struct struct
                                                && !struct.typeParameters().isEmpty())
                                        || (declaration instanceof Declaration.Instantiable part
                                                && !part.typeParameters().isEmpty())));
    }

    private static boolean isOwn(Location location) {
        return !location.file().standard();
    }

    private void component(Instance instance) {
        Declaration.Component component = instance.component();
        Location at = instance.location();
        visit(component.name(), component.typeParameters(), instance.typeArguments(), at, bindings -> {
            component
                    .settings()
                    .forEach(setting -> type(setting.variable().type().substitute(bindings), at));
            component.fields().forEach(field -> expression(field.value(), bindings, at));
            component.methods().forEach(method -> routine(method, bindings, at));
        });
    }

    private void formula(Formula formula, List<Type> arguments) {
        Routine function = program.function(formula.function());
        function(function, arguments, function.location());
    }

    private void function(Routine function, List<Type> arguments, Location at) {
        visit(function.id(), function.typeParameters(), arguments, at, bindings -> routine(function, bindings, at));
    }

    private void routine(Routine routine, Map<String, Type> bindings, Location at) {
        routine.parameters()
                .forEach(parameter -> type(parameter.type().substitute(bindings), own(parameter.location(), at)));
        if (routine.body() != null) {
            Trees.eachStatement(
                    routine.body(), stmt -> Trees.expressions(stmt).forEach(expr -> expression(expr, bindings, at)));
        }
    }

    private void expression(Expr root, Map<String, Type> bindings, Location outer) {
        Trees.eachExpression(root, expr -> {
            Location at = own(expr.location(), outer);
            type(expr.type().substitute(bindings), at);
            if (expr instanceof Expr.Call call && !call.typeArguments().isEmpty()) {
                function(program.function(call.function()), Type.substitute(call.typeArguments(), bindings), at);
            }
        });
    }

    private void type(Type type, Location at) {
        checkSize(type, at);
        if (type instanceof Type.Array array) {
            type(array.element(), at);
        } else if (type instanceof Type.Struct used) {
            Declaration.Struct struct = program.declaration(used.name(), Declaration.Struct.class);
            visit(
                    used.name(),
                    struct.typeParameters(),
                    used.arguments(),
                    at,
                    bindings -> struct.fields()
                            .forEach(field -> type(field.type().substitute(bindings), own(field.location(), at))));
        }
    }

    private void visit(
            String name,
            List<String> parameters,
            List<Type> arguments,
            Location at,
            Consumer<Map<String, Type>> inside) {
        arguments.forEach(argument -> checkSize(argument, at));
        if (!seen.add(new Use(name, arguments))) {
            return;
        } else if (!arguments.isEmpty() && ++generic > Limit.SPECIALIZATIONS.most()) {
            throw new InvalidModelException(
                    at,
                    "a design may use its generic code with " + Limit.SPECIALIZATIONS
                            + " lists of type arguments, and this goes past that");
        }
        pending.add(() -> inside.accept(Type.bind(parameters, arguments)));
    }

    /** A message points at the model, and not into the library. */
    private static Location own(Location inner, Location outer) {
        return isOwn(inner) ? inner : outer;
    }
}
