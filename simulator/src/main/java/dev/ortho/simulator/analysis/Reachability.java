package dev.ortho.simulator.analysis;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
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
        Set<N> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        ArrayDeque<N> pending = new ArrayDeque<>(List.of(start));
        for (N node = pending.poll(); node != null; node = pending.poll()) {
            Boolean earlier = known.get(node);
            if (earlier == null ? seen.contains(node) : !earlier) {
                continue;
            } else if (earlier != null || property.test(node)) {
                known.put(start, true);
                return true;
            }
            seen.add(node);
            pending.addAll(successors.apply(node));
        }
        seen.forEach(node -> known.put(node, false));
        return false;
    }
}
