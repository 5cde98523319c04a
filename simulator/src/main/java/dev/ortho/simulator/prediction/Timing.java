package dev.ortho.simulator.prediction;

import dev.ortho.ir.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;

/** A flow graph with the constants of one instance: which ways are open, and the least that each site takes. */
final class Timing {
    private record Reached(int node, Advance after) {}

    final FlowGraph graph;

    /** By site. */
    final List<Advance> advances;

    private final IdentityHashMap<Expr, Boolean> decided = new IdentityHashMap<>();

    Timing(FlowGraph graph, KnownValues known, Function<FlowGraph.Site, Advance> advanceOf) {
        this.graph = graph;
        advances = graph.sites.stream().map(advanceOf).toList();
        for (Expr condition : graph.conditions) {
            if (known.of(condition) instanceof Boolean value) {
                decided.put(condition, value);
            }
        }
    }

    /** Equal for instances that have the same distances. */
    Object identity() {
        List<Optional<Boolean>> decisions = graph.conditions.stream()
                .map(condition -> Optional.ofNullable(decided.get(condition)))
                .toList();
        return List.of(graph, advances, decisions);
    }

    /** For each node, the least advance between leaving the start and next arriving there (Dijkstra). */
    Advance[] from(int start) {
        Advance[] least = new Advance[graph.edges.size()];
        Arrays.fill(least, Advance.NEVER);
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparing(Reached::after));
        successors(start).forEach(next -> queue.add(new Reached(next, Advance.NONE)));
        for (Reached reached = queue.poll(); reached != null; reached = queue.poll()) {
            if (least[reached.node].isNever() && !reached.after.isNever()) {
                least[reached.node] = reached.after;
                int site = graph.siteAt(reached.node);
                Advance leaving = site == FlowGraph.NO_SITE ? reached.after : reached.after.then(advances.get(site));
                successors(reached.node).forEach(next -> queue.add(new Reached(next, leaving)));
            }
        }
        return least;
    }

    List<Integer> successors(int node) {
        List<Integer> open = new ArrayList<>(2);
        for (FlowGraph.Edge edge : graph.edges.get(node)) {
            if (decided.getOrDefault(edge.condition(), edge.when()) == edge.when()) {
                open.add(edge.to());
            }
        }
        return open;
    }
}
