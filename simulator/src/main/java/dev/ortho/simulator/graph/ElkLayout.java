package dev.ortho.simulator.graph;

import dev.ortho.simulator.graph.Diagram.Box;
import dev.ortho.simulator.graph.Diagram.Link;
import dev.ortho.simulator.graph.Placement.Frame;
import dev.ortho.simulator.graph.Placement.Point;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays a diagram out in layers, from the top down, with links routed across the borders of netlists. */
final class ElkLayout {
    private static final double MARGIN = 12;
    private static final double TITLE_HEIGHT = 30;
    private static final double BOX_HEIGHT = 36;
    private static final double NOTE_HEIGHT = 13;
    private static final double TEXT_MARGINS = 24;

    private ElkLayout() {}

    static Placement of(Diagram diagram) {
        LayoutMetaDataService.getInstance();
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        root.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        root.setProperty(CoreOptions.DIRECTION, Direction.DOWN);
        space(root);
        Map<String, ElkNode> nodes = new HashMap<>(Map.of("", root));
        Set<String> open = diagram.boxes().stream().map(Box::parent).collect(Collectors.toSet());
        List<ElkNode> boxes = new ArrayList<>();
        for (Box box : diagram.boxes()) {
            ElkNode node = ElkGraphUtil.createNode(nodes.getOrDefault(box.parent(), root));
            size(node, box, open.contains(box.id()));
            nodes.put(box.id(), node);
            boxes.add(node);
        }
        List<ElkEdge> edges = new ArrayList<>();
        for (Link link : diagram.links()) {
            edges.add(ElkGraphUtil.createSimpleEdge(nodes.get(link.from()), nodes.get(link.to())));
        }
        new RecursiveGraphLayoutEngine().layout(root, new NullElkProgressMonitor());
        return new Placement(
                root.getWidth(),
                root.getHeight(),
                boxes.stream().map(ElkLayout::frame).toList(),
                edges.stream().map(ElkLayout::route).toList());
    }

    private static void size(ElkNode node, Box box, boolean open) {
        double name = Placement.widthOf(box.name(), Placement.NAME_SIZE);
        double type = Placement.widthOf(box.type(), Placement.TYPE_SIZE);
        if (open) {
            space(node);
            node.setProperty(CoreOptions.PADDING, new ElkPadding(TITLE_HEIGHT, MARGIN, MARGIN, MARGIN));
            node.setProperty(CoreOptions.NODE_SIZE_CONSTRAINTS, EnumSet.of(SizeConstraint.MINIMUM_SIZE));
            // ELK applies this before it turns its left-to-right layout on its side, so the width comes second.
            node.setProperty(
                    CoreOptions.NODE_SIZE_MINIMUM, new KVector(BOX_HEIGHT, name + type + TEXT_MARGINS + MARGIN));
        } else {
            double note = Placement.widthOf(box.note(), Placement.TYPE_SIZE);
            node.setDimensions(
                    Math.max(name, Math.max(type, note)) + TEXT_MARGINS, BOX_HEIGHT + (note > 0 ? NOTE_HEIGHT : 0));
        }
    }

    private static void space(ElkNode container) {
        container.setProperty(CoreOptions.SPACING_NODE_NODE, 14.0);
        container.setProperty(CoreOptions.SPACING_EDGE_EDGE, 6.0);
        container.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0);
        container.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 5.0);
    }

    private static Frame frame(ElkNode node) {
        KVector corner = ElkUtil.absolutePosition(node);
        return new Frame(corner.x, corner.y, node.getWidth(), node.getHeight(), node.isHierarchical());
    }

    private static List<Point> route(ElkEdge edge) {
        KVector origin = ElkUtil.absolutePosition(edge.getContainingNode());
        return ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
                .map(point -> new Point(origin.x + point.x, origin.y + point.y))
                .toList();
    }
}
