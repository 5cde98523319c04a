package dev.ortho.simulator.analysis;

import dev.ortho.ir.Graphs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The nodes of a graph that can reach themselves. It explores only what it is asked about, and each node once. */
public final class Recursion<N> {
    private final Function<N, List<N>> successors;
    private final Map<N, Boolean> known = new HashMap<>();

    public Recursion(Function<N, List<N>> successors) {
        this.successors = successors;
    }

    public boolean contains(N start) {
        if (!known.containsKey(start)) {
            List<N> reached = new ArrayList<>();
            List<List<N>> cycles = Graphs.cycles(List.of(start), node -> {
                reached.add(node);
                // What is known cannot lead back to what is not.
                return successors.apply(node).stream()
                        .filter(next -> !known.containsKey(next))
                        .toList();
            });
            reached.forEach(node -> known.put(node, false));
            cycles.forEach(cycle -> cycle.forEach(node -> known.put(node, true)));
        }
        return known.getOrDefault(start, false);
    }
}
