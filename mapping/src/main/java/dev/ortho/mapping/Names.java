package dev.ortho.mapping;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The instances and ports that one netlist instance, or one turn of a {@code for} in it, declares. */
final class Names {
    private final Node.Netlist netlist;
    private final @Nullable Names outer;
    private final String suffix;
    private final Map<String, Node> members = new HashMap<>(4);

    Names(Node.Netlist netlist) {
        this(netlist, null, "");
    }

    private Names(Node.Netlist netlist, @Nullable Names outer, String suffix) {
        this.netlist = netlist;
        this.outer = outer;
        this.suffix = suffix;
    }

    /** The names of one turn of a loop here. */
    Names turn(int index) {
        return new Names(netlist, this, suffix + "[" + index + "]");
    }

    Node.Netlist netlist() {
        return netlist;
    }

    /** The name as paths show it: what a loop declares is told apart by the loop's index. */
    String spell(String name) {
        return suffix.isEmpty() ? name : name + suffix;
    }

    /** Returns false if the name is taken. */
    boolean declare(String name, Node node) {
        return members.putIfAbsent(name, node) == null;
    }

    @Nullable
    Node find(String name) {
        Node node = members.get(name);
        return node != null || outer == null ? node : outer.find(name);
    }

    void forget() {
        members.clear();
    }
}
