package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Relations;
import dev.ortho.mapping.weaving.Weaver;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.simulator.image.Image;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * A design made ready for code generation: woven, with rings swapped in, and optimized.
 *
 * @param declared the design as it was elaborated
 * @param rings the ends of each stamped ring, by its id
 */
public record Preparation(
        Design declared, Woven woven, Coordination coordination, Map<Integer, Image.RingEnds> rings, Domains domains) {

    /** Whether any process will have to ask where the others are. */
    public boolean hasGates() {
        return !domains.users().isEmpty()
                || rings.values().stream().anyMatch(ends -> ends.writer() == Image.RingEnds.ANY_WRITER);
    }

    /** For the parallel engine, or else for a sequential kernel. */
    public static Preparation of(Design design, Optimization level, boolean parallel, boolean traced) {
        if (!parallel) {
            return overlapping(design, level, traced, Set.of());
        }
        Woven woven = Weaver.weave(design, traced, Map.of());
        CallGraph graph = new CallGraph(woven.design());
        Map<Integer, Image.RingEnds> rings = level == Optimization.FULL ? RingSelection.of(graph) : Map.of();
        if (!rings.isEmpty()) {
            Map<Integer, Declaration.Component> substitutes = new HashMap<>();
            rings.keySet()
                    .forEach(id -> substitutes.put(
                            id,
                            RingSelection.substitute(design, design.instances().get(id))));
            woven = Weaver.weave(design, traced, substitutes);
            graph = new CallGraph(woven.design());
        }
        Coordination coordination = Coordination.of(graph, level);
        Domains domains = Domains.of(coordination, rings.keySet(), Set.of());
        Set<Integer> companions =
                level == Optimization.FULL ? Companions.of(design, woven.design(), domains) : Set.of();
        if (!companions.isEmpty()) {
            domains = Domains.of(coordination, rings.keySet(), companions);
        }
        return new Preparation(design, woven, coordination, rings, domains);
    }

    /** For a sequential kernel that lets other threads run the code of these actions. */
    public static Preparation overlapping(
            Design design, Optimization level, boolean traced, Set<Relations.Action> actions) {
        Woven woven = Weaver.weave(design, traced, Map.of(), actions);
        Coordination coordination = Coordination.of(new CallGraph(woven.design()), level);
        return new Preparation(design, woven, coordination, Map.of(), Domains.none(design));
    }
}
