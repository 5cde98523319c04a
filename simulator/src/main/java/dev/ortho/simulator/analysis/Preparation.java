package dev.ortho.simulator.analysis;

import dev.ortho.ir.Declaration;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.weaving.Weaver;
import dev.ortho.mapping.weaving.Woven;
import dev.ortho.simulator.image.Image;
import java.util.HashMap;
import java.util.Map;

/**
 * A design made ready for code generation: woven, with rings swapped in, and optimized.
 *
 * @param rings the ends of each stamped ring, by its id
 * @param declared the design as it was elaborated
 */
public record Preparation(Design declared, Woven woven, Coordination coordination, Map<Integer, Image.RingEnds> rings) {
    public static Preparation of(Design design, Optimization level, boolean withRings, boolean traced) {
        Woven woven = Weaver.weave(design, traced, Map.of());
        CallGraph graph = new CallGraph(woven.design());
        Map<Integer, Image.RingEnds> rings = withRings ? RingSelection.of(graph) : Map.of();
        if (!rings.isEmpty()) {
            Map<Integer, Declaration.Component> substitutes = new HashMap<>();
            rings.keySet().forEach(id -> substitutes.put(id, RingSelection.ring(design.program())));
            woven = Weaver.weave(design, traced, substitutes);
            graph = new CallGraph(woven.design());
        }
        return new Preparation(design, woven, Coordination.of(graph, level), rings);
    }
}
