package dev.ortho.mapping;

import static dev.ortho.mapping.Models.elaborate;
import static dev.ortho.mapping.Models.error;
import static dev.ortho.mapping.Models.firstSettings;
import static dev.ortho.mapping.Models.wiring;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.ir.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetlistTest {
    @Test
    void instancesComeInDeclarationOrderDepthFirstAndMayBeNamedEarly() {
        Design design = elaborate("""
                behavior Inner(port Cell outer) { User a(cell = outer); Store own; }
                behavior Main { User first(cell = inner.own); Inner inner(outer = last); Store last; }
                """);
        assertEquals(List.of("first -> inner.own", "inner.a -> last", "inner.own", "last"), wiring(design));
    }

    @Test
    void theLastDimensionCountsFastest() {
        Design design = elaborate("behavior Main { Store s[i : 2][j : 2](value = 10 * i + j); }");
        assertEquals(List.of("s[0][0]", "s[0][1]", "s[1][0]", "s[1][1]"), wiring(design));
        assertEquals(List.of(0, 1, 10, 11), firstSettings(design));
    }

    @Test
    void eachTurnOfALoopHasItsOwnInstancesAndConstants() {
        Design design = elaborate("""
                behavior Main {
                  Store shared(value = -1);
                  for (i : 2) { const int k = i * i + 5; User u(cell = k == 5 ? own : shared); Store own(value = k); }
                }
                """);
        assertEquals(List.of("shared", "u[0] -> own[0]", "own[0]", "u[1] -> shared", "own[1]"), wiring(design));
        assertEquals(List.of(6), design.instances().get(4).settings());
    }

    @Test
    void aNetlistMayContainItselfUnderAnIf() {
        Design design = elaborate("""
                behavior Tree(int depth = 2, int code = 1) {
                  if (depth == 0) Store leaf(value = code);
                  else Tree half[i : 2](depth = depth - 1, code = 2 * code + i);
                }
                """);
        assertEquals(List.of(4, 5, 6, 7), firstSettings(design));
        assertEquals("half[1].half[0].leaf", design.instances().get(2).path());
    }

    @Test
    void typeArgumentsAndDefaultsReachTheLeaves() {
        Instance box = elaborate("""
                behavior Wrap<T>(int n, T[] items = new T[n + 1]) { Box<T[]> box(content = items); }
                behavior Main { Wrap<time> wrap(n = 1); }
                """).instances().get(0);
        assertEquals(List.of(new Type.Array(Type.Primitive.TIME)), box.typeArguments());
        assertEquals(List.of(List.of(0L, 0L)), box.settings());
    }

    @Test
    void aPortArrayTakesAMediumFromEachNetlistOfAnArray() {
        Design design = elaborate("""
                behavior Pair { Store s[2]; }
                behavior Main { Users odd(cells = p.s[1]); Users every(cells = p.s); Users no(cells = q.s); Pair p[2]; Pair q[0]; }
                """);
        assertEquals(
                List.of("odd -> p[0].s[1] p[1].s[1]", "every -> p[0].s[0] p[0].s[1] p[1].s[0] p[1].s[1]"),
                wiring(design).subList(0, 2));
    }

    @Test
    void portArraysTakeArraysGroupsAndOtherPortArrays() {
        Design design = elaborate("""
                behavior Inner(port Cell[] all) { Users whole(cells = all); User last(cell = all[all.length - 1]); }
                behavior Main { Inner inner(all = {s, t}); Store s[2]; Store t; }
                """);
        assertEquals(List.of("inner.whole -> s[0] s[1] t", "inner.last -> t", "s[0]", "s[1]", "t"), wiring(design));
    }

    @Test
    void aNetlistMayBeSizedByAnArrayDeclaredAfterIt() {
        Design design = elaborate("""
                behavior Each(port Cell[] cells) { User u[i : cells.length](cell = cells[i]); }
                behavior Bank { Store s[2]; }
                behavior Main { Each each(cells = bank.s); Bank bank; }
                """);
        assertEquals(
                List.of("each.u[0] -> bank.s[0]", "each.u[1] -> bank.s[1]", "bank.s[0]", "bank.s[1]"), wiring(design));
    }

    @Test
    void anArrayCannotBeSizedByThePortThatItIsBoundTo() {
        assertEquals("2: 's' depends on the length of the port array that it is bound to here (in 'a')", error("""
                behavior Mirror(port Cell[] cells) { Store s[cells.length]; }
                behavior Main { Mirror a(cells = a.s); }
                """));
    }

    @Test
    void whatManyInstancesShareIsStoredOnce() {
        List<Instance> instances = elaborate("""
                const int[] TABLE = new int[50000];
                behavior Main { Users u[200](cells = s); Box<int[]> b[50000](content = TABLE); Store s[50000]; }
                """).instances();
        assertEquals(100_200, instances.size());
        assertSame(instances.get(0).ports().get(0), instances.get(199).ports().get(0));
        assertSame(
                instances.get(200).settings().get(0),
                instances.get(50_199).settings().get(0));
    }

    @Test
    void anIndexOutsideAnInstanceArrayNamesTheArray() {
        assertEquals("3: index 2 is outside 'inner.s', whose indices are 0 to 1", error("""
                behavior Inner {
                  Store s[2];
                  User u[i : 2](cell = s[i + 1]);
                }
                behavior Main { Inner inner; }
                """));
    }

    @Test
    void anIndexOutsideAPortArrayNamesThePort() {
        assertEquals("1: index 0 is outside 'inner.cells', which is empty", error("""
                behavior Inner(port Cell[] cells) { User u(cell = cells[0]); }
                behavior Main { Store s[0]; Inner inner(cells = s); }
                """));
    }

    @Test
    void anInstanceThatItsIfLeftOutCannotBeBound() {
        assertEquals("3: 's' does not exist, because the 'if' that declares it left it out", error("""
                behavior Main(bool wanted = false) {
                  if (wanted) Store s;
                  User u(cell = s);
                }
                """));
    }

    @Test
    void sizesAreNeitherNegativeNorBoundless() {
        assertEquals("1: 's' cannot have the negative size -1", error("behavior Main(int n = -1) { Store s[n]; }"));
        assertEquals("1: a 'for' cannot repeat -1 times", error("behavior Main(int n = -1) { for (i : n) Store s; }"));
        assertTrue(error("behavior Main { Store s[2000000000]; }").startsWith("1: a design may have"));
        assertTrue(error("behavior Main { for (i : 2000000000) {} }").startsWith("1: the loops of a design"));
    }

    @Test
    void endlessRecursionIsReportedAtTheInstance() {
        assertEquals(
                "2: netlists are nested more than 4,000 deep here; does the recursion through 'next' ever end?",
                error("""
                behavior Chain(int n = 1) {
                  if (n > 0) Chain next[2](n = n + 1);
                }
                """));
    }

    @Test
    void aListEntryMustNameAnInterfaceOfTheBoundMedium() {
        String model = """
                process Locker(port Cell cell) { void thread() { await (true; cell.Lock; cell.Lock) {} } }
                medium Safe implements Cell, Lock { eval int get() { return 0; } }
                behavior Main { %s m; Locker p(cell = m); }
                """;
        assertEquals(List.of("m", "p -> m"), wiring(elaborate(model.formatted("Safe"))));
        assertEquals(
                "1: port 'cell' of 'p' is bound to 'm', and Store does not implement Lock",
                error(model.formatted("Store")));
    }
}
