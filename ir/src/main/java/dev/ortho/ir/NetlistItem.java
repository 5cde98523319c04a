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

    record Synch(List<EventPath> events, Location location) implements NetlistItem {}

    record Exclusive(List<ActionPath> actions, Location location) implements NetlistItem {}

    /** {@code map action to service}, with one argument for each parameter of the service, defaults included. */
    record MapAction(ActionPath action, ActionPath service, List<Formula> arguments, Location location)
            implements NetlistItem {}

    /**
     * One request of an {@code annotate}, with one argument for each field of the request, defaults included.
     *
     * @param manager null for {@code delay}, which has one argument
     */
    record Annotate(EventPath event, @Nullable Reference manager, List<Formula> arguments, Location location)
            implements NetlistItem {}

    /**
     * A performance constraint.
     *
     * @param name null if it has none
     * @param limits one for each of the kind's, in that order, defaults included: each a time, but a count is a long
     */
    record Constrain(
            @Nullable String name, ConstraintKind kind, List<EventPath> events, List<Expr> limits, Location location)
            implements NetlistItem {}

    /**
     * A path to an action.
     *
     * @param instance a process or a medium, or a port of a netlist, which stands for its medium
     * @param port for {@code p.port.function} and {@code p.port.label}: a port of that instance, with its index
     * @param name the name of the method, service, function or label
     * @param routine for a method or service, its id; for a function of a port's interface, that function's id; null for a label, which is looked up by name
     */
    record ActionPath(
            Reference instance,
            @Nullable Step port,
            String name,
            @Nullable String routine,
            Location location) {}

    record EventPath(Edge edge, ActionPath action) {}

    /** What a port is bound to: a medium, or for a port array any number of them. */
    sealed interface Binding {
        Location location();
    }

    /**
     * {@code link[i]} or {@code board.memory}: starts at an instance or a port of this netlist, and descends through
     * netlists. In a binding, a step that leaves out an index means every element of its array.
     */
    record Reference(List<Step> steps, Location location) implements Binding {}

    record Step(String name, List<Expr> indices, Location location) {}

    /** {@code {a, b[1], c}}: for a port array, the media of all the parts in order. */
    record Group(List<Binding> parts, Location location) implements Binding {}

    /** {@code condition ? a : b}. */
    record Alternative(Expr condition, Binding whenTrue, Binding whenFalse, Location location) implements Binding {}
}
