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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A design made ready for code generation: woven, with rings swapped in, and optimized.
 *
 * @param declared the design as it was elaborated
 * @param rings the ends of each stamped ring, by its id
 * @param scouts the processes that run ahead of a sequential kernel
 */
public record Preparation(
        Design declared,
        Woven woven,
        Coordination coordination,
        Map<Integer, Image.RingEnds> rings,
        Domains domains,
        Set<Integer> scouts) {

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
            woven = withRings(design, traced, rings.keySet());
            graph = new CallGraph(woven.design());
        }
        Coordination coordination = Coordination.of(graph, level);
        Domains domains = Domains.of(coordination, rings.keySet(), Set.of());
        Set<Integer> companions =
                level == Optimization.FULL ? Companions.of(design, woven.design(), domains) : Set.of();
        if (!companions.isEmpty()) {
            domains = Domains.of(coordination, rings.keySet(), companions);
        }
        return new Preparation(design, woven, coordination, rings, domains, Set.of());
    }

    /** For a sequential kernel that lets other threads run the code of these actions. */
    public static Preparation overlapping(
            Design design, Optimization level, boolean traced, Set<Relations.Action> actions) {
        Woven woven = Weaver.weave(design, traced, Map.of(), actions);
        Coordination coordination = Coordination.of(new CallGraph(woven.design()), level);
        return new Preparation(design, woven, coordination, Map.of(), Domains.none(design), Set.of());
    }

    /** For a sequential kernel that lets processes run ahead, at the full level; null unless the test accepts those. */
    public static @Nullable Preparation scouting(Design design, boolean traced, Predicate<Set<Integer>> suffice) {
        Scouts scouts =
                Scouts.of(new CallGraph(Weaver.weave(design, traced, Map.of()).design()));
        if (!suffice.test(scouts.processes())) {
            return null;
        }
        Woven woven = withRings(design, traced, scouts.channels().keySet());
        Coordination coordination = Coordination.of(new CallGraph(woven.design()), Optimization.FULL);
        return new Preparation(
                design, woven, coordination, scouts.channels(), Domains.none(design), scouts.processes());
    }

    private static Woven withRings(Design design, boolean traced, Set<Integer> channels) {
        Map<Integer, Declaration.Component> substitutes = new HashMap<>();
        for (int id : channels) {
            substitutes.put(
                    id, RingSelection.substitute(design, design.instances().get(id)));
        }
        return Weaver.weave(design, traced, substitutes);
    }
}
