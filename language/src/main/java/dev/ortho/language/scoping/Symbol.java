package dev.ortho.language.scoping;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Port;
import dev.ortho.ir.Variable;
import dev.ortho.metamodel.core.Named;
import org.jspecify.annotations.Nullable;

/** What a name inside a declaration stands for. */
public sealed interface Symbol {
    Named declaration();

    /**
     * A variable.
     *
     * @param constant whether it is declared {@code const}
     * @param value that of a constant, if it is known before the run
     */
    record Value(Named declaration, Variable variable, boolean constant, Expr.@Nullable Literal value)
            implements Symbol {
        public Value(Named declaration, Variable variable) {
            this(declaration, variable, false, null);
        }
    }

    record Connection(Named declaration, Port port) implements Symbol {}

    /** A name that cannot be used here. Without a reason, its own declaration has the error. */
    record Unusable(Named declaration, @Nullable String reason) implements Symbol {}
}
