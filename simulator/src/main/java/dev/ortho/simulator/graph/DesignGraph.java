package dev.ortho.simulator.graph;

import dev.ortho.mapping.Design;

/** The picture of a design. Laying it out recurses deeply, and loads ELK and EMF. */
public final class DesignGraph {
    private DesignGraph() {}

    /** One {@code svg} element, which is a whole file and can also stand inside HTML. */
    public static String svg(Design design) {
        Diagram diagram = new DiagramBuilder(design).build();
        return new SvgWriter(diagram, ElkLayout.of(diagram)).write();
    }
}
