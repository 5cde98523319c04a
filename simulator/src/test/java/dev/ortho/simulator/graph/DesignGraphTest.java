package dev.ortho.simulator.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.ir.SourceFile;
import dev.ortho.language.Checked;
import dev.ortho.language.Frontend;
import dev.ortho.library.StandardLibrary;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import dev.ortho.simulator.graph.Placement.Frame;
import dev.ortho.simulator.graph.Placement.Point;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class DesignGraphTest {
    private static final Frontend FRONTEND = new Frontend();
    private static final String PARTS = """
            import ortho.channels.*;
            process Source(port Writer<int> out, string note = "") { void thread() { work: out.write(1); } }
            process Sink(port Reader<int> in) { void thread() { work: in.read(); } }
            behavior App { Fifo<int> link(capacity = 1); Source source(out = link); Sink sink(in = link); }
            daemon process Task { service run() {} }
            quantity Fair { request(time work); void resolve() {} }
            architecture BoardWithANameThatIsLongerThanItsContents {
              Task task; Fair fair; annotate end(task.run) with fair(1 ns);
            }
            """;
    private static final String MAPPED = """
            mapping Main {
              App app; BoardWithANameThatIsLongerThanItsContents board;
              map app.source.out.write to board.task.run;
              synch(beg(app.source.work), beg(app.sink.work));
              exclusive(app.sink.work, board.task.run);
            }
            """;

    @Test
    void arrowsFollowTheDataAndEveryRelationIsALink() {
        Diagram diagram = new DiagramBuilder(design(MAPPED)).build();
        assertEquals(
                List.of(
                        "app BEHAVIOR",
                        "board ARCHITECTURE",
                        "app.link MEDIUM",
                        "app.source PROCESS",
                        "app.sink PROCESS",
                        "board.task TASK",
                        "board.fair QUANTITY"),
                diagram.boxes().stream()
                        .map(box -> box.id() + " " + box.shape())
                        .toList());
        assertEquals(
                List.of(
                        "app.source PORT app.link",
                        "app.link PORT app.sink",
                        "app.source MAP board.task",
                        "app.source SYNCH app.sink",
                        "app.sink EXCLUSIVE board.task",
                        "board.task ANNOTATE board.fair"),
                diagram.links().stream()
                        .map(link -> link.from() + " " + link.tie() + " " + link.to())
                        .toList());
    }

    @Test
    void boxesLieInTheirNetlistsApartFromEachOtherAndLinksEndAtThem() {
        Diagram diagram = new DiagramBuilder(design(MAPPED)).build();
        Placement placement = ElkLayout.of(diagram);
        Map<String, Frame> frames =
                new HashMap<>(Map.of("", new Frame(0, 0, placement.width(), placement.height(), true)));
        for (int i = 0; i < diagram.boxes().size(); i++) {
            Diagram.Box box = diagram.boxes().get(i);
            Frame frame = placement.frames().get(i);
            Frame parent = frames.get(box.parent());
            assertTrue(touches(parent, new Point(frame.x(), frame.y())), box.id());
            assertTrue(touches(parent, new Point(frame.x() + frame.width(), frame.y() + frame.height())), box.id());
            assertTrue(frame.width() > Placement.widthOf(box.type(), Placement.TYPE_SIZE), box.id());
            frames.forEach((id, other) -> assertFalse(!other.open() && overlap(frame, other), box.id() + " on " + id));
            frames.put(box.id(), frame);
        }
        for (int i = 0; i < diagram.links().size(); i++) {
            Diagram.Link link = diagram.links().get(i);
            List<Point> route = placement.routes().get(i);
            assertTrue(touches(frames.get(link.from()), route.get(0)), link.toString());
            assertTrue(touches(frames.get(link.to()), route.get(route.size() - 1)), link.toString());
        }
    }

    @Test
    void manyMappingsAreWrittenOnTheirBoxesAndDrawnAsOneLink() {
        Diagram diagram = new DiagramBuilder(design("""
                behavior Apps { App app[7]; }
                architecture Pool { Task task[14]; }
                mapping Main {
                  Apps apps; Pool pool;
                  for (i : 7) { map apps.app[i].source.work to pool.task[i].run; map apps.app[i].sink.work to pool.task[7 + i].run; }
                }
                """)).build();
        assertEquals(
                List.of("apps pool"),
                diagram.links().stream()
                        .filter(link -> link.tie() == Diagram.Tie.MAP)
                        .map(link -> link.from() + " " + link.to())
                        .toList());
        assertEquals(
                List.of("→ task[9]"),
                diagram.boxes().stream()
                        .filter(box -> box.id().equals("apps.app[2].sink"))
                        .map(Diagram.Box::note)
                        .toList());
    }

    @Test
    void namesAndValuesStayText() throws Exception {
        Document svg = parse(DesignGraph.svg(design("""
                behavior Main { Fifo<int> größe(capacity = 1); Source s(out = größe, note = "<script>&\\"'\\0"); }
                """)));
        String text = svg.getDocumentElement().getTextContent();
        assertTrue(text.contains("größe: Fifo<int>") && text.contains("note = <script>&\"'\uFFFD"), text);
        assertEquals(0, svg.getElementsByTagName("script").getLength());
    }

    @Test
    void aLongArrayIsOneBoxAndAShortOneIsNot() {
        Diagram diagram = new DiagramBuilder(design("behavior Main { App many[1000]; App few[2]; }")).build();
        assertEquals(
                List.of("many[] × 1000", "few[0]", "few[1]"),
                diagram.boxes().stream()
                        .filter(box -> box.parent().isEmpty())
                        .map(Diagram.Box::name)
                        .toList());
        assertEquals(6, diagram.links().size());
    }

    @Test
    void aDeepRecursionIsCutOffAndAnEmptyDesignIsStillAPicture() throws Exception {
        Design deep = design("""
                behavior Tree(int n) { if (n == 0) App leaf; else { Tree left(n = n - 1); Tree right(n = n - 1); } }
                behavior Main { Tree tree(n = 10); }
                """);
        assertEquals(255, new DiagramBuilder(deep).build().boxes().size());
        assertEquals(
                "svg",
                parse(DesignGraph.svg(design("behavior Main {}")))
                        .getDocumentElement()
                        .getTagName());
    }

    private static boolean touches(Frame frame, Point point) {
        return overlap(frame, new Frame(point.x() - 0.5, point.y() - 0.5, 1, 1, false));
    }

    private static boolean overlap(Frame a, Frame b) {
        return a.x() < b.x() + b.width()
                && b.x() < a.x() + a.width()
                && a.y() < b.y() + b.height()
                && b.y() < a.y() + a.height();
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    private static Design design(String text) {
        Checked checked =
                FRONTEND.check(List.of(new SourceFile("test.ortho", PARTS + text, false)), StandardLibrary::sources);
        assertEquals(List.of(), checked.diagnostics());
        return Elaborator.elaborate(checked.program(), null, Map.of());
    }
}
