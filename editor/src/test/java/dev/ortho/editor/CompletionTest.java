package dev.ortho.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.language.editing.Proposal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest extends AtDesk {
    private static final String PARTS = """
            import ortho.channels.*;

            enum Color { RED, GREEN }
            struct Point { int x; int y; }
            struct Box<T> { T content; Point[] corners; }

            /** Makes points. */
            process Source(port Writer<Point> out, int count, time pace = 1 ns) {
              int made;
              void thread() { int size = 4; work: made++; }
            }
            daemon process Task { service run(int cycles, int bytes = 0) {} void help() {} }
            quantity Meter { request(double joules); void resolve() {} }
            behavior App { Queue<Point> points; Queue<int> numbers; Source source(out = points, count = 1); }
            architecture Board { Task task[2]; Meter meter; }
            """;

    private static final String CODE = """
            import ortho.channels.*;
            process P<T>(port Reader<Box<string>> in, port Writer<int>[] outs, int limit) {
              Color shade;
              service offer() {}
              void thread() {
                Point p;
                outer: for (int i : {1}) {
                  %s
                  int later = 0;
                }
              }
              int after() { return 0; }
            }
            """;

    private static final String NETLIST = """
            import ortho.channels.*;
            mapping Main(int n = 1) {
              App app;
              Queue<int> wrong;
              %s
              Board board;
              Queue<Point> right;
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p.§                                   | x y
            int z = p.§y + 1;                     | x y
            print(unknown(p.§                     | x y
            in.§                                  | read
            in.read().§                           | content corners
            if (in.read().corners[0].§            | x y
            in.read().content.§                   | length
            outs.§                                | length
            outs[i].wr§                           | write
            this.§                                | shade in outs limit after thread
            shade = Color.§                       | RED GREEN
            switch (shade) { case §               | RED GREEN
            p = Point(x = 1, §                    | y
            await (true; §                        | in outs all
            await (true; in.§                     | Reader all
            serve(§                               | offer
            break §                               | outer
            delay(5 §                             | ms ns ps s us
            int §                                 |
            // a remark §                         |
            print("a text §");                    |
            """)
    void codeGetsExactly(String line, String expected) {
        assertEquals(words(expected), labels(CODE.formatted(line)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            §                | i p shade limit in after Point Color T min await for int | later offer Source struct
            Poi§             | Point p                                                 | later
            int z = 1, y = § | z i p max PI true                                       | y later await T
            Box<§            | Point Color T int                                       | Source
            for (int k = 0; §| k i                                                     | later
            for (int k;;) §  | k i                                                     | offer
            """)
    void codeGetsWhatIsInScope(String line, String present, String absent) {
        List<String> labels = labels(CODE.formatted(line));
        assertEquals(
                List.of(),
                words(present).stream().filter(word -> !labels.contains(word)).toList());
        assertEquals(List.of(), words(absent).stream().filter(labels::contains).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Source s(§                                      | out count pace
            Source s(count = 1, §);                         | out pace
            Source s(c§ount = 1);                           | out count pace
            Source s(out = §                                | right app board n
            Source s(out = app.§                            | points
            synch(§                                         | beg end
            synch(beg(app.§                                 | numbers points source
            map app.source.§                                | work thread out
            map app.source.out.§                            | write
            map app.source.work §                           | to
            map app.source.work to board.§                  | task
            map app.source.work to board.task[0].§          | run
            annotate end(app.source.work) with board.§      | meter
            annotate end(app.source.work) with §            | app board delay
            constraint fast: §                              | latency rate jitter deadline
            """)
    void aNetlistGetsExactly(String line, String expected) {
        assertEquals(words(expected), labels(NETLIST.formatted(line)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            map app.source.work to board.task[0].run(§                | cycles bytes size made count pace n
            map app.source.work to board.task[0].run(bytes = si§      | size made count pace n
            map app.source.out.write to board.task[0].run(value.§     | x y
            annotate beg(app.source.work) with board.meter(§          | joules size
            constraint rate(end(app.source.work), §                   | count within
            constraint latency(end(app.source.work), §                | beg end
            for (k : n) Source s[j : 2](count = §                     | j k n
            §                                                         | App Board Main Meter Source Task
            """)
    void aNetlistGetsFirst(String line, String expected) {
        assertEquals(
                words(expected),
                labels(NETLIST.formatted(line)).subList(0, words(expected).size()));
    }

    @Test
    void aNetlistIsOfferedOnlyWhatItsConcernAllows() {
        List<String> labels = labels("behavior B {\n  §\n}");
        assertTrue(labels.containsAll(words("App Source synch exclusive constraint for if const")));
        assertEquals(
                List.of(),
                words("Board Meter Point to timeout map annotate").stream()
                        .filter(labels::contains)
                        .toList());
    }

    @Test
    void aPortsTypeIsAnInterface() {
        List<String> labels = labels("import ortho.channels.*;\nprocess Q(port §");
        assertTrue(labels.containsAll(words("Reader Writer")));
        assertFalse(labels.contains("Fifo") || labels.contains("Point"));
    }

    @Test
    void anImportGoesOnByPackageAndThenByName() {
        assertTrue(labels("import ortho.§").containsAll(words("channels io platform quantities")));
        List<String> names = labels("import ortho.channels.F§");
        assertTrue(names.containsAll(words("* Fifo Reader")));
        assertFalse(names.contains("checkRange"));
    }

    @Test
    void aProposalShowsTheTypeInThatPlaceAndTheDocComment() {
        Proposal read = proposal(CODE.formatted("in.re§"), "read");
        assertEquals("Box<string> read()", read.detail());
        assertEquals("Waits for a value, and gives it.", read.documentation());
        assertEquals("re", desk.textAt(desk.file, read.edit().range()));
        assertEquals(
                "count = ",
                proposal(NETLIST.formatted("Source s(c§"), "count").edit().text());
        assertEquals(
                "count",
                proposal(NETLIST.formatted("Source s(c§ = 1"), "count").edit().text());
    }

    @Test
    void aNameFromAnotherPackageBringsItsImport() {
        Proposal fifo = proposal("// Lines end as on Windows.\r\nbehavior B {\r\n  Fi§\r\n}\r\n", "Fifo");
        assertEquals(
                "// Lines end as on Windows.\r\nimport ortho.channels.Fifo;\r\n\r\nbehavior B {\r\n  Fifo\r\n}\r\n",
                desk.apply(
                        desk.file,
                        Stream.concat(fifo.imports().stream(), Stream.of(fifo.edit()))
                                .toList()));
    }

    @Test
    void errorsElsewhereDoNotGetInTheWay() {
        desk.save("broken.ortho", "struct Far { int reach; int \n}\nvoid f( {");
        assertEquals(
                List.of("reach"),
                labels("void g() { int a = ; a.\n}\nvoid h(Far far) {\n  print(1\n  far.§\n\nvoid i() {}"));
    }

    private List<Proposal> proposals(String text) {
        desk.type("parts.ortho", PARTS);
        desk.type("edited.ortho", text);
        return workspace.complete(desk.file, desk.cursor);
    }

    private Proposal proposal(String text, String label) {
        return proposals(text).stream()
                .filter(it -> it.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private List<String> labels(String text) {
        return proposals(text).stream().map(Proposal::label).toList();
    }

    private static List<String> words(String text) {
        return text == null ? List.of() : List.of(text.split(" "));
    }
}
