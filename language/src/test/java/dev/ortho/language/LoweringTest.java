package dev.ortho.language;

import static dev.ortho.language.Models.function;
import static dev.ortho.language.Models.valid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.ir.Declaration;
import dev.ortho.ir.Expr;
import dev.ortho.ir.NetlistItem;
import dev.ortho.ir.Program;
import dev.ortho.ir.Routine;
import dev.ortho.ir.SourceFile;
import dev.ortho.ir.Stmt;
import dev.ortho.ir.Trees;
import dev.ortho.library.StandardLibrary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LoweringTest {
    private static final String DECLARATIONS = """
            enum Color { RED, GREEN }
            struct Point { int x; long y; }
            struct Pair<A, B> { A first; B second; }
            const int EIGHT = FOUR * 2, FOUR = 4;
            const int[] TABLE = {1, 2};
            void all(bool p, bool q) {}
            void f(ref byte b, ref short h, int i, int j, long l, float r, ref time t, ref string s, ref byte[] data, bool c) {
            """;

    private static List<Stmt> body(String statements) {
        return function(valid(DECLARATIONS + statements + "}"), "f").body().statements();
    }

    private static void lowers(String statements, String expected) {
        assertEquals(expected, Outline.of(body(statements)));
    }

    /** What {@code print} is given, without the conversion to text. */
    private static void reads(String expression, String expected) {
        Stmt.Evaluate print =
                (Stmt.Evaluate) body("print({" + expression + "});").get(0);
        Expr array = Trees.operands(Trees.operands(print.expression()).get(0)).get(0);
        assertEquals(expected, Outline.of(Trees.operands(array).get(0)), expression);
    }

    @Test
    void operandsArePromotedAsInJava() {
        reads("b + h", "(int(b) + int(h))");
        reads("i * l", "(long(i) * l)");
        reads("l < r", "(float(l) < r)");
        reads("b << l", "(int(b) << int(l))");
        reads("-b", "Negate(int(b))");
        reads("s + i", "(s + string(i))");
        reads("c ? b : 0", "Conditional(c, b, 0:byte)");
        reads("c ? i : l", "Conditional(c, long(i), l)");
    }

    @Test
    void operatorsBindAsInJava() {
        reads("i | j ^ i & j << i + j * i", "(i | (j ^ (i & (j << (i + (j * i))))))");
        reads("i - j - i", "((i - j) - i)");
        reads("c || c && i < j == c", "(c || (c && ((i < j) == c)))");
        reads("i >> j >>> i > j", "(((i >> j) >>> i) > j)");
        reads("c ? i : c ? j : 0", "Conditional(c, i, Conditional(c, j, 0))");
        lowers("b = b = 1;", "b = b = 1:byte;");
    }

    @Test
    void parenthesesAreToldFromCasts() {
        reads("(i) - j", "(i - j)");
        reads("(long) -i", "long(Negate(i))");
        reads("(Color) i", "Color(i)");
        reads("(Color) (i + 1)", "Color((i + 1))");
        reads("(byte) i + 1", "(int(byte(i)) + 1)");
    }

    @Test
    void comparisonsAreToldFromTypeArguments() {
        lowers("all(i < j, j > (i));", "all(bool,bool)((i < j), (j > i));");
        lowers("Pair<int, Pair<int, Pair<int, int>>> p;", "Pair<int, Pair<int, Pair<int, int>>> p = Zero();");
        reads("Pair<long, int>(first = 1)", "Pair<long, int>(1:long, Zero())");
    }

    @Test
    void constantExpressionsAreFolded() {
        reads("EIGHT + 1", Integer.toString(9));
        reads("-7 / 2", Integer.toString(-7 / 2));
        reads("-1 >>> 28", Integer.toString(-1 >>> 28));
        reads("(byte) 256 + (short) 65535", "-1");
        reads("\"a\" + 1 + 1.5f + true + Color.GREEN + 1500 ps", "a11.5trueGREEN1500 ps:string");
        reads("(int) Color.GREEN", "1");
        reads("\"abc\".length", "3");
        reads("TABLE[0]", "TABLE[0]");
        lowers("const int n = 2; byte x = n * 100;", "int n = 2; byte x = 200:byte;");
    }

    @Test
    void aFoldThatFailsIsLeftForTheRun() {
        reads("1 / 0", "(1 / 0)");
        reads("(Color) 2", "Color(2)");
        reads("TIME_MAX + 1 ps", "(" + Long.MAX_VALUE + ":time + 1:time)");
    }

    @Test
    void literalsHaveJavasValues() {
        reads("0xFFFF_FFFF", "-1");
        reads("0b101 + 017 + 1_000 + 'a' + '\\n'", Integer.toString(0b101 + 15 + 1_000 + 'a' + '\n'));
        reads("0xE+1", "15");
        reads("-2147483648", Integer.toString(Integer.MIN_VALUE));
        reads("-9223372036854775808L", Long.MIN_VALUE + ":long");
        reads(".5 + 1. + 1e-1 + 2d", (.5 + 1. + 1e-1 + 2d) + ":double");
        reads("0.1f", 0.1f + ":float");
        reads("\"\\t\\u00e9\\101\\\\$\"", "\t\u00e9A\\$:string");
    }

    @Test
    void timesArePicoseconds() {
        reads("33.3 ms", "33300000000:time");
        reads("1 s + 5ns", "1000000005000:time");
        reads("10 ns / 3", "3334:time");
        reads("10 ns / 3 ns", "3:long");
        reads("i * t", "(long(i) * t)");
        reads("t / r", "(t / double(r))");
    }

    @Test
    void compoundAssignmentsComputeInThePromotedType() {
        lowers("b += l; h++; t *= 2;", "b +=<long> l; h +=<int> 1; t *=<time> 2:long;");
        lowers("s += i; b >>= 1; h >>>= l;", "s +=<string> string(i); b >>=<int> 1; h >>>=<int> int(l);");
    }

    @Test
    void bracesTakeTheTypeOfTheirPlace() {
        lowers("data = {1, 2,};", "data = byte[](1:byte, 2:byte);");
        lowers("Point[] p = {{1, 2}, Point(y = i)};", "Point[] p = Point[](Point(1, 2:long), Point(Zero(), long(i)));");
        lowers("data = c ? {} : data;", "data = Conditional(c, byte[](), data);");
        lowers("Pair<long, string> p = Pair(first = 1);", "Pair<long, string> p = Pair<long, string>(1:long, Zero());");
        reads("data == {7}", "(data == byte[](7:byte))");
        reads("new long[] {1}", "long[](1:long)");
        reads("new int[] {4, 5}[i] + new int[2].length", "(int[](4, 5)[i] + Length(NewArray(2)))");
        reads("new int[2][i][]", "NewArray(2, i)");
    }

    @Test
    void theMostSpecificOverloadIsChosen() {
        reads("min(b, h)", "min(int,int)(int(b), int(h))");
        reads("min(i, l)", "min(long,long)(long(i), l)");
        reads("max(t, 1 ps)", "max(time,time)(t, 1:time)");
    }

    @Test
    void typeArgumentsAreInferred() {
        reads("slice(data, 0, 1)", "slice(T[],int,int)[byte](data, 0, 1)");
        lowers("fill(ref data, 0, 1, 255);", "fill(T[],int,int,T)[byte](data, 0, 1, 255:byte);");
        reads("Pair(first = s, second = {1.5})", "Pair<string, double[]>(s, double[](1.5:double))");
    }

    @Test
    void forEachIsAnIndexLoopOverItsOwnLocal() {
        lowers(
                "for (int x : data) continue;",
                "{byte[] x$array = data; int x$index = 0; loop#0((x$index < Length(x$array)); x$index +=<int> 1)"
                        + " {int x = int(x$array[x$index]); continue#0;}}");
    }

    @Test
    void jumpsNameTheirTargets() {
        lowers(
                "outer: for (;;) do { if (c) continue outer; else break outer; break; } while (c);",
                "outer#0: {loop#1(true:bool) do#2(c) {if c continue#1; else break#0; break#2;}}");
    }

    @Test
    void arrowCasesEndInABreak() {
        lowers(
                "switch (b) { case 1, EIGHT -> h = 1; default -> {} }",
                "switch#0(int(b)) {[1, 8]: h = 1:short; break#0; default: {} break#0;}");
        lowers("switch ((Color) i) { case GREEN: case Color.RED: }", "switch#0(Color(i)) {[1]:  [0]: }");
    }

    @Test
    void aLocalThatALaterCaseUsesIsDeclaredBeforeTheSwitch() {
        lowers(
                "switch (i) { case 0: int x = 1, y; case 1: x++; }",
                "{int x = Zero(); switch#0(i) {[0]: x = 1; int y = Zero(); [1]: x +=<int> 1;}}");
    }

    @Test
    void sourceFolderIsThatOfTheCall() {
        String text = "const string HERE = sourceFolder();";
        Map.of("models/pip/a.ortho", "models/pip", "a.ortho", ".", "/a.ortho", "/")
                .forEach((file, folder) -> {
                    Program program = Models.FRONTEND
                            .check(List.of(new SourceFile(file, text, false)), StandardLibrary::sources)
                            .program();
                    assertEquals(
                            folder + ":string",
                            Outline.of(program.declaration("HERE", Declaration.Constant.class)
                                    .value()));
                });
    }

    @Test
    void aMediumListsItsInterfacesWithTheirAncestors() {
        Program program = valid("""
                package p;
                interface Source<T> { update T get(); }
                interface Peekable<U> extends Source<U[]> { eval bool ready(); }
                medium Box<V>(port Source<int>[] in) implements Peekable<V>, Source<V[]> {
                  V[] get() { await (in.length  >  /* any */ 0; all; this.Source, in.all) return {}; }
                  eval bool ready() { return true; }
                }
                """);
        Declaration.Component box = program.declaration("p.Box", Declaration.Component.class);
        assertEquals("[Peekable<V>, Source<V[]>]", box.interfaces().toString());
        assertEquals(
                Map.of("p.Source.get()", "p.Box.get()", "p.Peekable.ready()", "p.Box.ready()"), box.implementations());
        Routine get = box.methods().get(0);
        assertEquals(Routine.Kind.UPDATE, get.kind());
        Stmt.Guarded branch = (Stmt.Guarded)
                ((Stmt.Await) get.body().statements().get(0)).branches().get(0);
        assertEquals("in.length > 0", branch.guardText());
        assertEquals(List.of("this.null", "in.null"), entries(branch.test()));
        assertEquals(List.of("this.p.Source", "in.null"), entries(branch.set()));
    }

    private static List<String> entries(List<Stmt.Entry> list) {
        return list.stream()
                .map(entry -> (entry.port() == null ? "this" : entry.port().name()) + "." + entry.interfaceName())
                .toList();
    }

    @Test
    void aNetlistKeepsItsLinesInOrder() {
        Program program = valid("""
                import ortho.channels.*;
                process Sink(port Reader<int>[] in, long weight, int spare = 0) { void thread() {} }
                behavior Pipe<T> { Fifo<T> link[2][3](capacity = 1); }
                behavior Main(int n = 2) {
                  const int last = n - 1;
                  Sink sink[i : n][2](in = {pipe.link[i][0], i == last ? pipe.link[0] : pipe.link}, weight = i);
                  if (n > 0) { Pipe<int> pipe; }
                }
                """);
        List<NetlistItem> items =
                program.declaration("Main", Declaration.Netlist.class).items();
        assertEquals("(n - 1)", Outline.of(((NetlistItem.Define) items.get(0)).value()));
        NetlistItem.Instantiate sink = (NetlistItem.Instantiate) items.get(1);
        assertEquals(Set.of("weight"), sink.arguments().keySet());
        assertEquals("long(i)", Outline.of(sink.arguments().get("weight")));
        assertNull(sink.dimensions().get(1).index());
        List<NetlistItem.Binding> parts = ((NetlistItem.Group) sink.bindings().get("in")).parts();
        assertEquals(
                List.of("pipe0", "link2"),
                ((NetlistItem.Reference) parts.get(0))
                        .steps().stream()
                                .map(step -> step.name() + step.indices().size())
                                .toList());
        assertEquals("(i == last)", Outline.of(((NetlistItem.Alternative) parts.get(1)).condition()));
        assertEquals(1, ((NetlistItem.Choose) items.get(2)).then().size());
    }

    @Test
    void noNodeIsInATreeTwice() {
        String imports = StandardLibrary.packages().stream()
                .map(name -> "import " + name + ".*;")
                .collect(Collectors.joining());
        Program program = valid(
                imports + DECLARATIONS + "const int n = 1; for (int x : data) b += n + x + n + EIGHT * x + EIGHT; }");
        List<Routine> routines = new ArrayList<>(program.functions().values());
        for (Declaration declaration : program.declarations().values()) {
            if (declaration instanceof Declaration.Component component) {
                routines.addAll(component.methods());
            }
        }
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Routine routine : routines) {
            if (routine.body() != null) {
                Trees.eachStatement(routine.body(), stmt -> assertTrue(seen.add(stmt), routine.id()));
                Trees.eachExpression(routine.body(), expr -> assertTrue(seen.add(expr), routine.id()));
            }
        }
    }
}
