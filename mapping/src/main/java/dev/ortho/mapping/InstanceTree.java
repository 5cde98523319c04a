package dev.ortho.mapping;

import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Type;
import dev.ortho.mapping.evaluation.Scope;
import java.util.List;

/**
 * The instances of a design, before their ports are bound.
 *
 * @param leaves in declaration order, depth first
 * @param netlists those below the top, in that order
 * @param lines in that order too
 * @param connections the ports of all netlist instances
 */
record InstanceTree(
        List<Node.Netlist> netlists, List<Leaf> leaves, List<Node.Connection> connections, List<Line> lines) {
    /**
     * A synch, exclusive, map, annotate or constraint, with the names and values that it sees.
     *
     * @param position how many of its netlist's children are declared before it
     */
    record Line(NetlistItem item, Names names, Scope scope, int position) {}

    /** A component with the values of its parameters. */
    record Leaf(Node.Component node, List<Type> typeArguments, List<Object> settings) {}
}
