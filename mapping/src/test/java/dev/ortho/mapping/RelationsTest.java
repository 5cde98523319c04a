package dev.ortho.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.ir.Type;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelationsTest {
    /** The instances are numbered wire 0 and 1, p 2 to 4, task 5 and 6, picky 7, and fair 8. */
    private static final String MODEL = """
            mapping Main(time period = 5 ns) { %s
              Wire wire[2]; Worker p[i : 3](out = wire[i / 2], taps = wire); Task task[2]; Picky picky; Fair fair;
            }
            interface Line { update void put(int n); update void reset(); eval bool ready(); }
            medium Wire implements Line {
              update void put(int n) { send: {} }
              update void reset() {}
              eval bool ready() { return true; }
            }
            process Worker(port Line out, port Line[] taps) {
              void thread() { a: {} b: { inner: step(); } await (out.ready(); ; ) {} c: taps[0].reset(); down(3); }
              void step() { out.put(1); }
              void unused() {}
              void down(int n) { if (n > 0) down(n - 1); leaf(); }
              void leaf() {}
            }
            daemon process Task { service run(int n = 0) { body: {} } }
            daemon process Picky {
              service outer() { serve(nested); }
              service nested() {}
              service never() {}
              void thread() { serve(outer); }
            }
            quantity Fair { request(time work); void resolve() {} }
            architecture Costs<T>(port Line line, time each) { annotate end(line.put) with delay(n * each); }
            """;

    @Test
    void constraintsThatShareAnEventFormOneClass() {
        assertEquals(
                List.of("BEG 2, BEG 3, END 4 [] []", "END 2, END 3 [] []"),
                classes(
                        "synch(beg(p[0].a), beg(p[1].a)); synch(end(p[0].a), end(p[1].a)); synch(end(p[2].b), beg(p[1].a));"));
    }

    @Test
    void actionsMappedToOneServiceStayInClassesOfTheirOwn() {
        assertEquals(
                List.of("BEG 2 [0] []", "END 2 [] [0]", "BEG 3 [1] []", "END 3 [] [1]"),
                classes("for (i : 2) map p[i].a to task[0].run;"));
    }

    @Test
    void aSynchOnAServiceJoinsTheClassOfItsOneMap() {
        assertEquals(
                List.of("END 2, BEG 3 [] [0]", "BEG 2 [0] []"),
                classes("synch(end(task[0].run), beg(p[1].a)); map p[0].a to task[0].run;"));
    }

    @Test
    void allPathsToOneActionAreEqualAndOneFromAMediumMeansAnyProcess() {
        List<Relations.Action> actions = relations(
                        "exclusive(p[2].out.put, p[2].taps[1].put, wire[1].put, p[2].out.send);")
                .exclusions()
                .get(0)
                .actions();
        assertEquals(
                List.of("1 4 true", "1 -1 true", "1 4 false"),
                actions.stream()
                        .map(a -> a.instance() + " " + a.process() + " " + (a.label() == Relations.NO_LABEL))
                        .toList());
    }

    @Test
    void annotationsComeInDeclarationOrderWithTheValuesOfTheirNetlist() {
        List<Relations.Annotation> annotations = relations("""
                annotate beg(p[0].unused) with fair(period);
                Costs<long> costs(line = wire[1], each = 2 * period);
                annotate end(p[0].a) with delay(period);
                """).annotations();
        assertEquals(
                List.of(8, -1, -1),
                annotations.stream().map(Relations.Annotation::manager).toList());
        Relations.Annotation inner = annotations.get(1);
        assertEquals(1, inner.event().action().instance());
        assertEquals(List.of(10_000L), inner.arguments().get(0).fixed());
        assertEquals(List.of(Type.Primitive.LONG), inner.arguments().get(0).typeArguments());
    }

    @Test
    void everyConstraintHasANameOfItsOwn() {
        List<Relations.Constraint> constraints = relations("""
                for (i : 2) constraint fast: rate(end(p[i].a), within = period * (i + 1));
                for (i : 2) constraint latency(beg(p[0].a), end(wire[0].put), max = period);
                """).constraints();
        assertEquals(
                List.of(
                        "fast[0]",
                        "fast[1]",
                        "latency(beg(p[0].a), end(wire[0].put))",
                        "latency(beg(p[0].a), end(wire[0].put)) #2"),
                constraints.stream().map(Relations.Constraint::name).toList());
        assertEquals(List.of(1L, 10_000L), constraints.get(1).limits());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            synch(beg(p[0].a), end(p[0].b));          | 'p[0]' would have to be at beg(p[0].a) and at end(p[0].b) at once
            synch(beg(p[0].a), beg(p[0].a));          | this synchs beg(p[0].a) with itself
            synch(beg(p[0].a), beg(p[1].a)); synch(beg(p[1].a), beg(p[0].b)); | 'p[0]' would have to be at
            synch(beg(wire[1].put), beg(p[2].a));     | 'p[2]' would have to be at
            map p[0].a to task[0].run; map p[0].a to task[0].run; | 'task[0]' would have to be at beg(task[0].run) twice
            for (i : 2) map p[i].a to task[0].run; synch(end(p[0].a), beg(p[1].a)); | 'task[0]' would have to be at
            map task[0].body to task[0].run;          | 'task[0]' runs 'task[0].body', and cannot serve itself
            map task[0].run to task[1].run; map task[1].run to task[0].run; | would have to serve itself
            map p[0].b to task[0].run; map p[0].inner to task[0].run;    | 'p[0].inner' runs inside 'p[0].b', which keeps 'task[0]' busy
            map p[0].out.send to task[0].run; map p[0].b to task[0].run; | 'wire[0].send' runs inside 'p[0].b'
            map p[0].step to task[0].run; map wire[0].put to task[0].run; | 'wire[0].put' runs inside 'p[0].step'
            map wire[0].put to task[0].run; map p[1].out.send to task[0].run; | 'wire[0].send' runs inside 'wire[0].put'
            map p[0].unused to task[0].run;           | 'p[0]' never runs 'p[0].unused'
            map p[0].out.ready to task[0].run;        | 'p[0]' never runs 'wire[0].ready'
            map wire[1].reset to task[0].run;         | no process ever runs 'wire[1].reset'
            map p[0].a to picky.never;                | 'picky' never serves 'picky.never'
            synch(beg(task[0].run), beg(p[0].a));     | nothing is mapped to it
            for (i : 2) map p[i].a to task[0].run; synch(beg(task[0].run), beg(p[2].a)); | 2 actions are mapped to it
            exclusive(p[0].down);                     | 'p[0].down' runs within the recursion of 'down'
            annotate end(p[0].leaf) with delay(1 ns); | 'p[0].leaf' runs within the recursion of 'down'
            exclusive(p[0].taps[2].put);              | index 2 is outside 'p[0].taps', whose indices are 0 to 1
            constraint rate(end(p[0].a), count = 0, within = period); | 'count' must be from 1
            constraint jitter(end(p[0].a), period = period, max = -period); | 'max' cannot be negative, but is -5 ns
            constraint latency(beg(p[0].a), end(p[0].a), max = period, min = 1 s); | 'min' is 1 s, which is more than 'max', 5 ns
            """)
    void whatCanNeverHappenIsAnErrorAtItsLine(String lines, String expected) {
        String error = Models.error(MODEL.formatted(lines));
        assertTrue(error.startsWith("1: ") && error.contains(expected), error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            other tasks       | map p[0].b to task[0].run; map p[0].inner to task[1].run;
            other processes   | map p[0].b to task[0].run; map p[1].out.put to task[0].run;
            one after another | map p[0].a to task[0].run; map p[0].b to task[0].run;
            a nested serve    | map p[0].b to picky.outer; map p[0].inner to picky.nested;
            a layer below     | map p[0].a to task[0].run; map task[0].body to task[1].run;
            """)
    void mappingsThatCanFireAreAccepted(String reason, String lines) {
        assertEquals(2, relations(lines).mappings().size(), reason);
    }

    private static Relations relations(String lines) {
        return Models.elaborate(MODEL.formatted(lines)).relations();
    }

    /** Each class as the edge and process of its members, then the mappings that begin and that end with it. */
    private static List<String> classes(String lines) {
        return relations(lines).classes().stream()
                .map(synch -> synch.members().stream()
                                .map(event ->
                                        event.edge() + " " + event.action().process())
                                .collect(Collectors.joining(", "))
                        + " " + synch.begins() + " " + synch.ends())
                .toList();
    }
}
