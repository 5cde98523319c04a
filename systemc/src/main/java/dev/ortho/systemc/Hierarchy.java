package dev.ortho.systemc;

import dev.ortho.mapping.Design;
import dev.ortho.mapping.Instance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The tree of netlist instances, found again from the paths of a flat design. */
final class Hierarchy {
    /** A netlist instance, a process or a medium. */
    static final class Node {
        final @Nullable Node parent;
        final int depth;

        /** The last step of its path. */
        final String name;

        /** The qualified name of what it is an instance of. */
        final String declaration;

        final @Nullable Instance instance;
        final List<Node> children = new ArrayList<>();

        /** The connections between the instances below it that no netlist further down can make. */
        final List<Wire> wires = new ArrayList<>();

        /** How its parent's code names it, once that has been written. */
        String member = "";

        private Node(@Nullable Node parent, String name, String declaration, @Nullable Instance instance) {
            this.parent = parent;
            depth = parent == null ? 0 : parent.depth + 1;
            this.name = name;
            this.declaration = declaration;
            this.instance = instance;
            if (parent != null) {
                parent.children.add(this);
            }
        }
    }

    /** A statement in the constructor of a netlist. */
    interface Wire {
        /** It is given the way to spell an instance there. */
        String write(IntFunction<String> instances, CppScope scope);
    }

    final Node top;
    private final List<Node> leaves = new ArrayList<>();

    Hierarchy(Design design) {
        Map<String, String> netlists = new HashMap<>();
        design.netlists()
                .forEach(netlist ->
                        netlists.put(netlist.path(), netlist.declaration().name()));
        top = new Node(null, "", design.top(), null);
        for (Instance instance : design.instances()) {
            String path = instance.path();
            Node node = top;
            int start = 0;
            for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', start)) {
                String step = path.substring(start, dot);
                Node last = node.children.isEmpty() ? null : node.children.get(node.children.size() - 1);
                node = last != null && last.instance == null && last.name.equals(step)
                        ? last
                        : new Node(node, step, Objects.requireNonNull(netlists.get(path.substring(0, dot))), null);
                start = dot + 1;
            }
            leaves.add(
                    new Node(node, path.substring(start), instance.component().name(), instance));
        }
    }

    /** Puts a statement into the innermost netlist that has all these instances. */
    void connect(int owner, Collection<Integer> others, Wire wire) {
        Node common = Objects.requireNonNull(leaves.get(owner).parent);
        for (int other : others) {
            Node node = leaves.get(other);
            while (!node.equals(common)) {
                if (node.depth > common.depth) {
                    node = Objects.requireNonNull(node.parent);
                } else {
                    common = Objects.requireNonNull(common.parent);
                }
            }
        }
        common.wires.add(wire);
    }

    /** An instance as the code of a netlist above it names it. */
    String spell(int instance, Node from) {
        ArrayDeque<String> steps = new ArrayDeque<>();
        for (Node node = leaves.get(instance); !node.equals(from); node = Objects.requireNonNull(node.parent)) {
            steps.push(node.member);
        }
        return String.join(".", steps);
    }
}
