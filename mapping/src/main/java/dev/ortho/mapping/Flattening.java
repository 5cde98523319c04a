package dev.ortho.mapping;

import dev.ortho.ir.Port;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Numbers the leaves of an instance tree, binds their ports, and makes immutable instances of them. */
final class Flattening {
    private final Binder binder;

    private final IdentityHashMap<List<Node.Component>, List<Integer>> arrays = new IdentityHashMap<>();
    private final IdentityHashMap<Object[], List<Object>> frozen = new IdentityHashMap<>();

    private long connections;

    Flattening(Binder binder) {
        this.binder = binder;
    }

    List<Instance> flatten(InstanceTree tree) {
        for (int id = 0; id < tree.leaves().size(); id++) {
            tree.leaves().get(id).node().id = id;
        }
        tree.connections().forEach(binder::media);
        return tree.leaves().stream().map(this::instance).toList();
    }

    private Instance instance(InstanceTree.Leaf leaf) {
        Node.Component node = leaf.node();
        List<List<Integer>> ports = new ArrayList<>();
        for (Port port : node.declaration.ports()) {
            List<Node.Component> media = binder.bind(port, node.origin);
            connections += media.size();
            Binder.checkConnections(connections, node.origin.item().location());
            ports.add(idsOf(media));
        }
        return new Instance(
                idOf(node),
                node.path(),
                node.declaration,
                leaf.typeArguments(),
                freezeAll(leaf.settings().toArray()),
                List.copyOf(ports),
                node.origin.location());
    }

    int idOf(Node.Component node) {
        return node.id;
    }

    /** An array that many instances are bound to is stored once. */
    private List<Integer> idsOf(List<Node.Component> media) {
        return media.size() == 1
                ? List.of(idOf(media.get(0)))
                : arrays.computeIfAbsent(
                        media, unused -> media.stream().map(this::idOf).toList());
    }

    private List<Object> freezeAll(Object[] values) {
        Object[] immutable = new Object[values.length];
        Arrays.setAll(immutable, i -> freeze(values[i]));
        return List.of(immutable);
    }

    /** A table that many instances are given is stored once. */
    Object freeze(Object value) {
        if (!(value instanceof Object[] parts)) {
            return value;
        }
        List<Object> list = frozen.get(parts);
        if (list == null) {
            list = freezeAll(parts);
            frozen.put(parts, list);
        }
        return list;
    }
}
