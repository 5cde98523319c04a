package dev.ortho.sdf3;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The period by analysis, with no simulation. The graph is expanded to a homogeneous one, with a start and an end node
 * for each firing of an iteration; the period is the greatest ratio of time to tokens on any of its cycles.
 */
final class MaximumCycleMean {
    record Ratio(long time, long tokens) {
        @Override
        public String toString() {
            long common =
                    BigInteger.valueOf(time).gcd(BigInteger.valueOf(tokens)).longValueExact();
            return time / common + (tokens == common ? "" : "/" + tokens / common);
        }
    }

    private record Edge(int from, int to, long time, long tokens) {}

    private final List<Edge> edges = new ArrayList<>();
    private final int[] firstNode;
    private final int nodes;

    private MaximumCycleMean(TestGraph graph) {
        firstNode = new int[graph.actors.size()];
        int count = 0;
        for (int actor = 0; actor < firstNode.length; actor++) {
            firstNode[actor] = count;
            count += 2 * graph.actors.get(actor).firings();
            addFirings(actor, graph.actors.get(actor));
        }
        nodes = count;
        graph.channels.forEach(channel -> addDependences(graph, channel));
    }

    /** Empty if a cycle has no token, which is a deadlock. Each round finds a cycle that beats the best so far. */
    static Optional<Ratio> of(TestGraph graph) {
        MaximumCycleMean expansion = new MaximumCycleMean(graph);
        Ratio best = new Ratio(0, 1);
        for (Optional<Ratio> better = expansion.cycleAbove(best);
                better.isPresent();
                better = expansion.cycleAbove(best)) {
            best = better.get();
            if (best.tokens == 0) {
                return Optional.empty();
            }
        }
        return Optional.of(best);
    }

    /** Firings start in order, and end in order. */
    private void addFirings(int index, TestGraph.Actor actor) {
        for (int k = 0; k < actor.firings(); k++) {
            int start = start(index, k);
            int next = start(index, (k + 1) % actor.firings());
            int wraps = (k + 1) / actor.firings();
            edges.add(new Edge(start, start + 1, actor.times()[k % actor.times().length], 0));
            edges.add(new Edge(start, next, 0, wraps));
            edges.add(new Edge(start + 1, next + 1, 0, wraps));
        }
    }

    /** An edge for each token, from the firing that produces it to the one that consumes it. */
    private void addDependences(TestGraph graph, TestGraph.Channel channel) {
        List<Integer> producers = firingByToken(graph.actors.get(channel.source()), channel.produces());
        List<Integer> consumers = firingByToken(graph.actors.get(channel.target()), channel.consumes());
        for (int token = 0; token < producers.size(); token++) {
            int place = token + channel.tokens();
            edges.add(new Edge(
                    start(channel.source(), producers.get(token)) + 1,
                    start(channel.target(), consumers.get(place % consumers.size())),
                    0,
                    place / consumers.size()));
        }
    }

    private static List<Integer> firingByToken(TestGraph.Actor actor, int[] rates) {
        List<Integer> firings = new ArrayList<>();
        for (int k = 0; k < actor.firings(); k++) {
            for (int token = 0; token < rates[k % rates.length]; token++) {
                firings.add(k);
            }
        }
        return firings;
    }

    private int start(int actor, int firing) {
        return firstNode[actor] + 2 * firing;
    }

    /** Bellman-Ford for longest paths: one that still grows after as many passes as nodes leads from a positive cycle. */
    private Optional<Ratio> cycleAbove(Ratio bound) {
        long[] length = new long[nodes];
        Edge[] arrivedBy = new Edge[nodes];
        int grown = -1;
        for (int pass = 0; pass <= nodes; pass++) {
            grown = -1;
            for (Edge edge : edges) {
                long through = length[edge.from] + edge.time * bound.tokens - edge.tokens * bound.time;
                if (through > length[edge.to]) {
                    length[edge.to] = through;
                    arrivedBy[edge.to] = edge;
                    grown = edge.to;
                }
            }
            if (grown < 0) {
                return Optional.empty();
            }
        }
        for (int step = 0; step < nodes; step++) {
            grown = arrivedBy[grown].from;
        }
        Ratio cycle = new Ratio(0, 0);
        int node = grown;
        do {
            Edge edge = arrivedBy[node];
            cycle = new Ratio(cycle.time + edge.time, cycle.tokens + edge.tokens);
            node = edge.from;
        } while (node != grown);
        return Optional.of(cycle);
    }
}
