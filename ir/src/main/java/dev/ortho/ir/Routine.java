package dev.ortho.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A top-level function, a method or an interface function.
 *
 * @param id unique in the program, overloads included
 * @param body null for an interface function and for a native one (see {@link Intrinsic})
 */
public record Routine(
        String id,
        String name,
        Kind kind,
        List<String> typeParameters,
        List<Variable> parameters,
        Type result,
        Stmt.@Nullable Block body,
        Location location) {
    /** The modifier. A method that implements an interface function has that function's. */
    public enum Kind {
        PLAIN,
        UPDATE,
        EVAL,
        /** Run only by a {@link Stmt.Serve}. It has no result and no {@code ref} parameter. */
        SERVICE,
        NATIVE,
        /** A pure function without a body, which calls its {@link Declaration.JavaMethod}. */
        JAVA
    }
}
