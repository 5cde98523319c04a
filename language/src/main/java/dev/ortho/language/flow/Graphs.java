package dev.ortho.language.flow;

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
final class Graphs {
    private record Visit(String node, Iterator<String> successors) {}

    private final Function<String, List<String>> successors;
    private final Map<String, Integer> number = new HashMap<>();

    /** For each node that is in no component yet, the lowest number that it is known to reach. */
    private final Map<String, Integer> lowest = new HashMap<>();

    private final Set<String> selfLoops = new HashSet<>();
    private final Deque<String> open = new ArrayDeque<>();
    private final Deque<Visit> path = new ArrayDeque<>();
    private final List<List<String>> cycles = new ArrayList<>();

    private Graphs(Function<String, List<String>> successors) {
        this.successors = successors;
    }

    /** The components that hold a cycle and that the roots reach, each in the order in which it was explored. */
    static List<List<String>> cycles(Collection<String> roots, Function<String, List<String>> successors) {
        Graphs search = new Graphs(successors);
        for (String root : roots) {
            if (!search.number.containsKey(root)) {
                search.explore(root);
            }
        }
        return search.cycles;
    }

    private void explore(String root) {
        enter(root);
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (!visit.successors().hasNext()) {
                leave(path.pop().node());
                continue;
            }
            String next = visit.successors().next();
            if (!number.containsKey(next)) {
                enter(next);
            } else if (next.equals(visit.node())) {
                selfLoops.add(next);
            } else {
                lower(visit.node(), next);
            }
        }
    }

    private void enter(String node) {
        lowest.put(node, number.size());
        number.put(node, number.size());
        open.push(node);
        path.push(new Visit(node, successors.apply(node).iterator()));
    }

    private void leave(String node) {
        if (!Objects.equals(lowest.get(node), number.get(node))) {
            lower(path.element().node(), node);
            return;
        }
        Deque<String> component = new ArrayDeque<>();
        do {
            component.push(open.pop());
            lowest.remove(component.element());
        } while (!component.element().equals(node));
        if (component.size() > 1 || selfLoops.contains(node)) {
            cycles.add(List.copyOf(component));
        }
    }

    private void lower(String node, String reached) {
        lowest.merge(node, lowest.getOrDefault(reached, Integer.MAX_VALUE), Math::min);
    }
}
