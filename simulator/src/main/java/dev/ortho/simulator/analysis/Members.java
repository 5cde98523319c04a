package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Port;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.ir.Variable;
import dev.ortho.mapping.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks up the parts of components. */
public final class Members {
    private Members() {}

    public static Routine thread(Declaration.Component process) {
        return process.methods().stream()
                .filter(method ->
                        method.name().equals("thread") && method.parameters().isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** The method of a medium that implements an interface function. */
    public static Routine implementation(Declaration.Component medium, String function) {
        return medium.method(Objects.requireNonNull(medium.implementations().get(function), function));
    }

    /** The position, among a medium's interfaces, of the one that declares a function. */
    public static int declaringInterface(Program program, Declaration.Component medium, String function) {
        for (int i = 0; i < medium.interfaces().size(); i++) {
            if (functions(program, medium, i).stream()
                    .anyMatch(declared -> declared.id().equals(function))) {
                return i;
            }
        }
        throw new IllegalArgumentException(medium.name() + " has no " + function);
    }

    /** The positions of the interfaces that a process uses while it is inside a method. */
    public static List<Integer> interfacesOf(Program program, Declaration.Component component, Routine method) {
        return component.implementations().entrySet().stream()
                .filter(implementation -> implementation.getValue().equals(method.id()))
                .map(implementation -> declaringInterface(program, component, implementation.getKey()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The functions that the medium's interface at this position declares. */
    public static List<Routine> functions(Program program, Declaration.Component medium, int index) {
        return program.declaration(medium.interfaces().get(index).name(), Declaration.Interface.class)
                .functions();
    }

    public static int portIndex(Declaration.Component component, Port port) {
        return component.ports().indexOf(port);
    }

    /** The ids of the media that a port of an instance is bound to. */
    public static List<Integer> bound(Instance instance, Port port) {
        return instance.ports().get(portIndex(instance.component(), port));
    }

    public static Stmt.Block body(Routine routine) {
        return Objects.requireNonNull(routine.body(), routine.id());
    }

    /** Whether an expression calls a user's Java method, of whose length nothing is known. */
    public static boolean callsJava(Program program, Expr expr) {
        return expr instanceof Expr.Call call
                && program.function(call.function()).kind() == Routine.Kind.JAVA;
    }

    /** The intrinsic that an expression calls, if it is such a call. */
    public static @Nullable Intrinsic intrinsic(Program program, Expr expr) {
        return expr instanceof Expr.Call call ? Intrinsic.of(program.function(call.function())) : null;
    }

    /** The top-level functions, native ones too, that a routine calls itself. */
    public static List<Routine> functionsCalledBy(Program program, Routine routine) {
        List<Routine> callees = new ArrayList<>();
        if (routine.body() != null) {
            Trees.eachExpression(routine.body(), expr -> {
                if (expr instanceof Expr.Call call) {
                    callees.add(program.function(call.function()));
                }
            });
        }
        return callees;
    }

    /** The parameters of whatever a call calls. The component is null in a top-level function. */
    public static List<Variable> parameters(
            Program program, Declaration.@Nullable Component component, Expr.Invocation call) {
        if (call instanceof Expr.Call function) {
            return program.function(function.function()).parameters();
        } else if (call instanceof Expr.MethodCall own) {
            return Objects.requireNonNull(component).method(own.method()).parameters();
        }
        Expr.PortCall port = (Expr.PortCall) call;
        Declaration.Interface declared = program.declaration(port.port().type().name(), Declaration.Interface.class);
        return Stream.concat(
                        Stream.of(declared),
                        declared.ancestors().stream()
                                .map(type -> program.declaration(type.name(), Declaration.Interface.class)))
                .flatMap(type -> type.functions().stream())
                .filter(function -> function.id().equals(port.function()))
                .findFirst()
                .orElseThrow()
                .parameters();
    }

    /** The places that this one node assigns, or passes by {@code ref}. */
    public static List<Expr> writtenPlaces(Program program, Declaration.@Nullable Component component, Expr expr) {
        if (expr instanceof Expr.Assign assign) {
            return List.of(assign.place());
        } else if (expr instanceof Expr.Update update) {
            return List.of(update.place());
        } else if (expr instanceof Expr.Invocation call) {
            List<Variable> parameters = parameters(program, component, call);
            return IntStream.range(0, parameters.size())
                    .filter(i -> parameters.get(i).kind() == Variable.Kind.REFERENCE)
                    .mapToObj(call.arguments()::get)
                    .toList();
        }
        return List.of();
    }

    /** The fields that those places are part of. */
    public static List<Variable> writtenFields(Program program, Declaration.@Nullable Component component, Expr expr) {
        return writtenPlaces(program, component, expr).stream()
                .map(place -> Objects.requireNonNull(Trees.root(place)))
                .filter(root -> root.kind() == Variable.Kind.FIELD)
                .toList();
    }
}
