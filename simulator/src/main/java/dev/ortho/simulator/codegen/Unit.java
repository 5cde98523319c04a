package dev.ortho.simulator.codegen;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Routine;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Type;
import dev.ortho.simulator.analysis.Members;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A routine as one JVM method: for one shape, or for one set of type arguments. */
final class Unit {
    /** Null for a top-level function. */
    final @Nullable Shape owner;

    final Routine routine;

    /** Whether its calls are no events and never block, as in a guard or an {@code eval} function. */
    final boolean quiet;

    final String className;
    final String name;
    private final Map<String, Type> bindings;

    Unit(
            @Nullable Shape owner,
            Routine routine,
            Map<String, Type> bindings,
            boolean quiet,
            String className,
            String name) {
        this.owner = owner;
        this.routine = routine;
        this.bindings = bindings;
        this.quiet = quiet;
        this.className = className;
        this.name = name;
    }

    Type resolve(Type type) {
        return bindings.isEmpty() ? type : type.substitute(bindings);
    }

    Shape shape() {
        return Objects.requireNonNull(owner, name);
    }

    Declaration.@Nullable Component component() {
        return owner == null ? null : owner.component;
    }

    Stmt.Block body() {
        return Members.body(routine);
    }

    boolean inMedium() {
        return owner != null && owner.isMedium();
    }

    Shape.AwaitPlan plan(Stmt.Await await) {
        return Objects.requireNonNull(shape().awaits.get(await), name);
    }
}
