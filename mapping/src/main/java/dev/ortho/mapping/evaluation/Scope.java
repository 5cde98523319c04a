package dev.ortho.mapping.evaluation;

import dev.ortho.ir.Port;
import dev.ortho.ir.Type;
import dev.ortho.ir.Variable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The variables and type arguments that an expression sees. Adding a variable leaves the old scope usable. */
public final class Scope {
    private final Map<String, Type> types;
    private final @Nullable Variable variable;
    private final @Nullable Place place;
    private final @Nullable Scope outer;

    /** A scope with no variables. */
    public Scope(Map<String, Type> types) {
        this(types, null, null, null);
    }

    private Scope(Map<String, Type> types, @Nullable Variable variable, @Nullable Place place, @Nullable Scope outer) {
        this.types = types;
        this.variable = variable;
        this.place = place;
        this.outer = outer;
    }

    public Scope with(Variable added, Object value) {
        return withPlace(added, new Place(new Object[] {value}, 0));
    }

    /** Adds a port array, whose length is asked for only if an expression reads it. */
    public Scope with(Port port, IntSupplier length) {
        return with(lengthVariable(port), length);
    }

    public Type resolve(Type type) {
        return types.isEmpty() ? type : type.substitute(types);
    }

    public List<Type> resolve(List<Type> arguments) {
        return types.isEmpty() ? arguments : Type.substitute(arguments, types);
    }

    Scope withPlace(Variable added, Place storage) {
        return new Scope(types, added, storage, this);
    }

    int lengthOf(Port port) {
        return ((IntSupplier) placeOf(lengthVariable(port)).get()).getAsInt();
    }

    private static Variable lengthVariable(Port port) {
        return new Variable(port.name(), Type.Primitive.INT, Variable.Kind.SETTING, port.location());
    }

    Place placeOf(Variable wanted) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (wanted.equals(scope.variable)) {
                return Objects.requireNonNull(scope.place);
            }
        }
        throw new IllegalStateException(wanted.name() + " of " + wanted.location() + " is not in scope");
    }
}
