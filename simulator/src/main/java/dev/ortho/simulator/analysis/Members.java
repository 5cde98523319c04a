package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.Intrinsic;
import dev.ortho.ir.Port;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.mapping.Instance;
import java.util.List;
import java.util.Objects;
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

    /** The intrinsic that an expression calls, if it is such a call. */
    public static @Nullable Intrinsic intrinsic(Program program, Expr expr) {
        return expr instanceof Expr.Call call ? Intrinsic.of(program.function(call.function())) : null;
    }
}
