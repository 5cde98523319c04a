package dev.ortho.ir;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line of a netlist. Its expressions are pure. An instance declared under {@code if} is visible in the whole
 * enclosing netlist or {@code for} body, and the two branches may declare the same name. One declared under {@code
 * for} is visible only in that turn of the loop.
 */
public sealed interface NetlistItem {
    /**
     * One instance, or an array of them.
     *
     * @param arguments by parameter name; one that is left out has a default
     * @param bindings by port name; every port has one
     */
    record Instantiate(
            String name,
            String declaration,
            List<Type> typeArguments,
            List<Dimension> dimensions,
            Map<String, Expr> arguments,
            Map<String, Binding> bindings,
            Location location)
            implements NetlistItem {}

    /** {@code [i : size]}, or {@code [size]}. Both are ints. */
    record Dimension(@Nullable Variable index, Expr size) {}

    /** {@code for (index : count)}. */
    record Repeat(Variable index, Expr count, List<NetlistItem> items) implements NetlistItem {}

    record Choose(Expr condition, List<NetlistItem> then, List<NetlistItem> otherwise) implements NetlistItem {}

    /** A constant, for the items after it. */
    record Define(Variable variable, Expr value) implements NetlistItem {}

    /** What a port is bound to: a medium, or for a port array any number of them. */
    sealed interface Binding {
        Location location();
    }

    /**
     * {@code link[i]} or {@code board.memory}: starts at an instance or a port of this netlist, and descends through
     * netlists. If the last step leaves out an index, it means that whole array.
     */
    record Reference(List<Step> steps, Location location) implements Binding {}

    record Step(String name, List<Expr> indices, Location location) {}

    /** {@code {a, b[1], c}}: for a port array, the media of all the parts in order. */
    record Group(List<Binding> parts, Location location) implements Binding {}

    /** {@code condition ? a : b}. */
    record Alternative(Expr condition, Binding whenTrue, Binding whenFalse, Location location) implements Binding {}
}
