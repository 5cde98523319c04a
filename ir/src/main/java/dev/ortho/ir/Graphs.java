package dev.ortho.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Tarjan's strongly connected components, without recursion, since a call chain may be as long as the source. */
public final class Graphs<N> {
    private record Visit<N>(N node, Iterator<N> successors) {}

    private final Function<N, List<N>> successors;
    private final Map<N, Integer> number = new HashMap<>();

    /** For each node that is in no component yet, the lowest number that it is known to reach. */
    private final Map<N, Integer> lowest = new HashMap<>();

    private final Set<N> selfLoops = new HashSet<>();
    private final Deque<N> open = new ArrayDeque<>();
    private final Deque<Visit<N>> path = new ArrayDeque<>();
    private final List<List<N>> cycles = new ArrayList<>();

    private Graphs(Function<N, List<N>> successors) {
        this.successors = successors;
    }

    /** The components that hold a cycle and that the roots reach, each in the order in which it was explored. */
    public static <N> List<List<N>> cycles(Collection<N> roots, Function<N, List<N>> successors) {
        Graphs<N> search = new Graphs<>(successors);
        for (N root : roots) {
            if (!search.number.containsKey(root)) {
                search.explore(root);
            }
        }
        return search.cycles;
    }

    private void explore(N root) {
        enter(root);
        while (!path.isEmpty()) {
            Visit<N> visit = path.element();
            if (!visit.successors().hasNext()) {
                leave(path.pop().node());
                continue;
            }
            N next = visit.successors().next();
            if (!number.containsKey(next)) {
                enter(next);
            } else if (next.equals(visit.node())) {
                selfLoops.add(next);
            } else {
                lower(visit.node(), next);
            }
        }
    }

    private void enter(N node) {
        lowest.put(node, number.size());
        number.put(node, number.size());
        open.push(node);
        path.push(new Visit<>(node, successors.apply(node).iterator()));
    }

    private void leave(N node) {
        if (!Objects.equals(lowest.get(node), number.get(node))) {
            lower(path.element().node(), node);
            return;
        }
        Deque<N> component = new ArrayDeque<>();
        do {
            component.push(open.pop());
            lowest.remove(component.element());
        } while (!component.element().equals(node));
        if (component.size() > 1 || selfLoops.contains(node)) {
            cycles.add(List.copyOf(component));
        }
    }

    private void lower(N node, N reached) {
        lowest.merge(node, lowest.getOrDefault(reached, Integer.MAX_VALUE), Math::min);
    }
}
