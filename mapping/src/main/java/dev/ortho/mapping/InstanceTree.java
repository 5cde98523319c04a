package dev.ortho.mapping;

import dev.ortho.ir.Type;
import java.util.List;

/**
 * The instances of a design, before their ports are bound.
 *
 * @param leaves in declaration order, depth first
 * @param connections the ports of all netlist instances
 */
record InstanceTree(Node.Netlist root, List<Leaf> leaves, List<Node.Connection> connections) {
    /** A component with the values of its parameters. */
    record Leaf(Node.Component node, List<Type> typeArguments, List<Object> settings) {}
}
