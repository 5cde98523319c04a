package dev.ortho.simulator.graph;

import dev.ortho.ir.Location;
import dev.ortho.ir.Type;
import dev.ortho.mapping.Instance;
import dev.ortho.simulator.graph.Diagram.Box;
import dev.ortho.simulator.graph.Diagram.Link;
import dev.ortho.simulator.graph.Diagram.Shape;
import dev.ortho.simulator.graph.Diagram.Tie;
import dev.ortho.simulator.prediction.Advance;
import dev.ortho.simulator.prediction.Segment;
import dev.ortho.simulator.prediction.SegmentGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The picture of a segment graph. Of a large design it shows one process of each type. */
public final class SegmentPicture {
    private static final int MOST_PROCESSES = 12;

    private final SegmentGraph graph;
    private final List<Box> boxes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Set<Segment> shown = new LinkedHashSet<>();

    private SegmentPicture(SegmentGraph graph) {
        this.graph = graph;
    }

    /** One {@code svg} element, which is a whole file. */
    public static String svg(String top, SegmentGraph graph) {
        SegmentPicture picture = new SegmentPicture(graph);
        boolean showsAll = graph.processes().size() <= MOST_PROCESSES;
        Set<String> types = new HashSet<>();
        graph.processes().stream()
                .filter(own -> types.add(own.get(0).process.component().name()) || showsAll)
                .forEach(picture::addProcess);
        picture.shown.forEach(picture::addLinks);
        Diagram diagram = new Diagram(
                "Segments of " + top + (showsAll ? "" : ", one process of each type"), picture.boxes, picture.links);
        return new SvgWriter(diagram, ElkLayout.of(diagram)).write();
    }

    private void addProcess(List<Segment> segments) {
        Instance process = segments.get(0).process;
        String type = Type.spell(process.component().name(), List.of());
        boxes.add(new Box(
                process.path(),
                "",
                Shape.PROCESS,
                process.path(),
                type,
                Set.of(),
                List.of(process.location().toString())));
        for (Segment segment : segments) {
            Location boundary = segment.boundary;
            List<String> details = new ArrayList<>(List.of(
                    boundary == null
                            ? "the start"
                            : boundary + ": " + boundary.sourceLine().strip()));
            graph.reads(segment).forEach(variable -> details.add("reads " + variable));
            graph.writes(segment).forEach(variable -> details.add("writes " + variable));
            String name = segment.number + ": " + (boundary == null ? "start" : "line " + boundary.line());
            String advance = segment.advance.equals(Advance.NONE) ? "" : "+" + segment.advance;
            boxes.add(new Box(segment.toString(), process.path(), Shape.SEGMENT, name, advance, Set.of(), details));
            shown.add(segment);
        }
    }

    /** A conflict is drawn once, and not where a wake-up already ties the two. */
    private void addLinks(Segment segment) {
        segment.next.forEach(next -> link(segment, next, Tie.NEXT, " is followed by "));
        Set<Segment> woken = graph.notifies(segment);
        woken.forEach(other -> link(segment, other, Tie.WAKES, " may wake "));
        graph.conflicts(segment).stream()
                .filter(other -> other.process.id() > segment.process.id() && shown.contains(other))
                .filter(other ->
                        !woken.contains(other) && !graph.notifies(other).contains(segment))
                .forEach(other -> link(segment, other, Tie.CONFLICT, " conflicts with "));
    }

    private void link(Segment from, Segment to, Tie tie, String verb) {
        if (shown.contains(to)) {
            links.add(new Link(from.toString(), to.toString(), tie, List.of(from + verb + to)));
        }
    }
}
