package dev.ortho.simulator.analysis;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** Whether a property holds anywhere in what a node can reach, in a graph that may have cycles. Answers are kept. */
public final class Reachability<N> {
    private final Function<N, List<N>> successors;
    private final Predicate<N> property;
    private final IdentityHashMap<N, Boolean> known = new IdentityHashMap<>();

    public Reachability(Function<N, List<N>> successors, Predicate<N> property) {
        this.successors = successors;
        this.property = property;
    }

    public boolean from(N start) {
        Boolean answer = known.get(start);
        if (answer != null) {
            return answer;
        }
        // Each node that has been seen, with the one that led to it.
        IdentityHashMap<N, N> seen = new IdentityHashMap<>(2);
        seen.put(start, start);
        ArrayDeque<N> pending = new ArrayDeque<>(List.of(start));
        for (N node = pending.poll(); node != null; node = pending.poll()) {
            if (known.containsKey(node) || property.test(node)) {
                // So it holds for the whole way here, which keeps a long chain from being searched from each link.
                N link = node;
                do {
                    known.put(link, true);
                    link = Objects.requireNonNull(seen.get(link));
                } while (!known.containsKey(link));
                return true;
            }
            for (N next : successors.apply(node)) {
                if (known.getOrDefault(next, true) && seen.putIfAbsent(next, node) == null) {
                    pending.add(next);
                }
            }
        }
        seen.keySet().forEach(node -> known.put(node, false));
        return false;
    }
}
