package dev.ortho.mapping;

import dev.ortho.ir.Expr;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.NetlistItem;
import dev.ortho.mapping.evaluation.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a path such as {@code decoder[i].frames} through the instance tree. */
final class PathLookup {
    /** Where a path ends: at a node, or with an element at that port of a netlist's port array. */
    record Target(Node node, @Nullable Expr element) {}

    private final Computations computations;

    PathLookup(Computations computations) {
        this.computations = computations;
    }

    /**
     * The path is written where these names and values are visible. One that passes through a whole array of netlists
     * ends once in each element, and any other exactly once.
     */
    List<Target> find(List<NetlistItem.Step> steps, Names start, Scope scope) {
        return find(steps, start, scope, start.netlist());
    }

    private List<Target> find(List<NetlistItem.Step> steps, Names names, Scope scope, Node.Netlist writtenIn) {
        NetlistItem.Step step = steps.get(0);
        Node node = member(step, names);
        boolean last = steps.size() == 1;
        if (last && node instanceof Node.Connection && step.indices().size() == 1) {
            return List.of(new Target(node, step.indices().get(0)));
        }
        for (Expr index : step.indices()) {
            if (!(node instanceof Node.Array array)) {
                throw new InvalidModelException(index.location(), Computations.quoted(node) + " is not an array");
            }
            node = element(array.elements, array, index, scope, writtenIn);
        }
        return last ? List.of(new Target(node, null)) : inside(node, steps, scope, writtenIn);
    }

    /** The first step has led to the node. */
    private List<Target> inside(Node node, List<NetlistItem.Step> steps, Scope scope, Node.Netlist writtenIn) {
        if (node instanceof Node.Netlist inner) {
            return find(steps.subList(1, steps.size()), inner.unfold(), scope, writtenIn);
        } else if (node instanceof Node.Array array) {
            return array.elements.stream()
                    .flatMap(element -> inside(element, steps, scope, writtenIn).stream())
                    .toList();
        }
        throw new InvalidModelException(steps.get(0).location(), Computations.quoted(node) + " is not a netlist");
    }

    /** One of the elements of an array node or a port array. */
    <T> T element(List<T> elements, Node array, Expr index, Scope scope, Node.Netlist writtenIn) {
        int position = computations.number(index, scope, writtenIn);
        if (position < 0 || position >= elements.size()) {
            throw outside(index, position, Computations.quoted(array), elements.size());
        }
        return elements.get(position);
    }

    static InvalidModelException outside(Expr index, int position, String array, int length) {
        String range = length == 0 ? "which is empty" : "whose indices are 0 to " + (length - 1);
        return new InvalidModelException(index.location(), "index " + position + " is outside " + array + ", " + range);
    }

    private static Node member(NetlistItem.Step step, Names names) {
        Node node = names.find(step.name());
        if (node == null) {
            String reason = names.netlist().isComplete()
                    ? "' does not exist, because the 'if' that declares it left it out"
                    : "' depends on the length of the port array that it is bound to here";
            throw new InvalidModelException(
                    step.location(), "'" + step.name() + reason + Computations.within(names.netlist()));
        }
        return node;
    }
}
