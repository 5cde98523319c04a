package dev.ortho.simulator.analysis;

import dev.ortho.ir.Expr;
import dev.ortho.ir.Routine;
import dev.ortho.mapping.Instance;
import org.jspecify.annotations.Nullable;

/**
 * A call, outside guards and {@code eval} bodies, with the one instance that it goes to.
 *
 * @param body that of the callee
 * @param declared for a call through a port, the interface that declares the function
 */
record BoundCall(
        Region region,
        Expr.Invocation call,
        Instance target,
        Routine callee,
        Region body,
        @Nullable Entry declared) {}
