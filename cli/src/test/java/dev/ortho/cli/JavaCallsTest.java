package dev.ortho.cli;

import static dev.ortho.cli.Workbench.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class JavaCallsTest {
    private Workbench bench;

    @BeforeEach
    void makeBench(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @Test
    void theExamplePrintsTheCheckValueOfCrc32UnderEveryScheduler() throws IOException {
        Path example = Path.of("../examples/java-call");
        bench.compile("classes/Checksums.java", Files.readString(example.resolve("link/Checksums.java")));

        for (String scheduler : List.of("sequential", "synchronous", "out-of-order")) {
            assertEquals(
                    ("intact: " + 0xCBF43926L + "\ndamaged\n").repeat(2),
                    bench.output(
                            "run",
                            example.resolve("main.ortho"),
                            "--path",
                            bench.path("classes"),
                            "--scheduler",
                            scheduler));
        }
    }

    @Test
    void everyTypePassesAndArraysStayValues() throws IOException {
        Path model = model("""
                private static final int[] TABLE = {1, 2};
                public static String all(boolean a, byte b, short c, long d, float e, double f, long t, String[] s) {
                    return a + " " + b + " " + c + " " + d + " " + e + " " + f + " " + t + " " + s[0];
                }
                public static byte negative() { return -1; }
                public static int[] table() { return TABLE; }
                public static int[][] twice(int[] row) { return new int[][] {row, row}; }
                public static int least(int[] data) { java.util.Arrays.sort(data); return data[0]; }
                """, """
                native string all(bool a, byte b, short c, long d, float e, double f, time t, string[] s) = "J.all";
                native byte negative() = "J.negative";
                native int[] table() = "J.table";
                native int[][] twice(int[] row) = "J.twice";
                native int least(int[] data) = "J.least";
                native double cbrt(double x) = "java.lang.StrictMath.cbrt";
                """, """
                print(all(true, 255, -3, 4, 0.5f, 0.25, 2 ns, {"s"}) + " " + negative() + " " + cbrt(27));
                int[] mine = table();
                mine[0] = 9;
                int[][] rows = twice(mine);
                rows[0][0] = 7;
                print(table()[0] + " " + rows[1][0] + " " + least(mine) + " " + mine[0]);
                """);

        assertEquals("true -1 -3 4 0.5 0.25 2000 s 255 3.0\n1 9 2 9\n", bench.output("run", model));
    }

    @Test
    void tablesObjectsAndLambdasArePureAndUnusedMethodsDoNotMatter() throws IOException {
        Path model = model("""
                enum Mode { ADD, MULTIPLY }
                record Pair(int a, int b) {}
                interface Shape { int area(); }
                static final int[][] SQUARES = new int[2][10];
                static int base;
                static {
                    base = 100;
                    for (int[] row : SQUARES) fill(row);
                }
                static void fill(int[] row) { java.util.Arrays.setAll(row, i -> i * i); }
                static class Sum implements Shape {
                    final int[] table = SQUARES[0];
                    final int[] parts = new int[1];
                    public int area() { return parts[0] += table[3]; }
                }
                public static int f(int n) {
                    int[] own = SQUARES[1].clone();
                    fill(own);
                    var list = new java.util.ArrayList<Pair>(java.util.List.of(new Pair(2, 0), new Pair(1, 5)));
                    list.sort(java.util.Comparator.comparingInt(Pair::a));
                    Shape shape = new Sum();
                    int lookedUp = java.util.stream.IntStream.range(0, n).map(i -> SQUARES[0][i]).sum();
                    return switch (Mode.valueOf("ADD")) {
                        case ADD -> base + own[2] + list.get(0).b() + shape.area() + lookedUp;
                        case MULTIPLY -> 0;
                    };
                }
                public static void main(String[] arguments) { System.out.println(f(1)); }
                """, "native int f(int n) = \"J.f\";", "print(f(3));");

        assertEquals(100 + 4 + 5 + 9 + (0 + 1 + 4) + "\n", bench.output("run", model));
    }

    @Test
    void whatCouldDependOnTheSchedulerIsRefusedWithItsPlaceInJava() throws IOException {
        Map<String, String> impure = new TreeMap<>(Map.of(
                "return count++;", "writes the static field J.count",
                "return bump(CELL);", "writes into the static field J.CELL",
                "return ++new Holder().cell[0];", "writes into the static field J.CELL",
                "java.util.Arrays.fill(CELL, 1); return 0;", "Arrays.fill, which may change the static field J.CELL",
                "return DICE.nextInt();", "Random.nextInt, which may change the static field J.DICE",
                "Runnable r = () -> CELL[0]++; r.run(); return 0;", "writes into the static field J.CELL"));
        assertRefused(impure);
    }

    @Test
    void whatReadsTheHostIsRefused() throws IOException {
        assertRefused(new TreeMap<>(Map.of(
                "return (int) System.nanoTime();", "calls System.nanoTime",
                "return (int) Math.random();", "calls Math.random",
                "return new java.util.Random().nextInt();", "calls a constructor of java.util.Random with no seed",
                "System.out.println(); return 0;", "uses System.out",
                "return new java.io.File(\"x\").exists() ? 1 : 0;", "calls a constructor of java.io.File",
                "return new java.util.HashSet<Object>().size();", "whose order can differ between runs")));
    }

    @Test
    void aMethodThatIsMissingOrOfAnotherTypeIsAnErrorAtItsName() throws IOException {
        Path model = model("public static long gain(long x) { return x; } static int hidden() { return 0; }", """
                native int a(int x) = "J.gain";
                native long b(long x) = "J.gian";
                native int c() = "J.hidden";
                native int d() = "acme.K.f";
                """, "");

        assertEquals(
                List.of(
                        "m.ortho:1:23: error: the Java class J has no static method 'int gain(int)'; it has 'long gain(long)'",
                        "m.ortho:2:25: error: the Java class J has no static method 'long gian(long)'; did you mean 'gain'?",
                        "m.ortho:3:18: error: the Java method J.hidden must be public and static",
                        "m.ortho:4:18: error: this needs the Java class acme.K, which no library has;"
                                + " add its folder or jar with --path"),
                errorLines(bench.errors(2, "check", model)));
    }

    @Test
    void aTruncatedClassFileIsNamed() throws IOException {
        Path model = model("public static int f() { return 1; }", "native int f() = \"J.f\";", "");
        byte[] whole = Files.readAllBytes(bench.path("J.class"));
        Files.write(bench.path("J.class"), Arrays.copyOf(whole, whole.length / 2));

        assertHas("m.ortho:1:18: error: J.class is not an intact class file", bench.errors(2, "check", model));
    }

    @Test
    void onlyPlainTypesPass() throws IOException {
        String errors = bench.errors(2, "check", bench.write("m.ortho", """
                struct S { int x; }
                native int a(S s) = "J.a";
                native void b(ref int x) = "J.b";
                native int c() = "c";
                int d() = "J.d";
                """));

        assertHas("m.ortho:2:14: error: 'S' cannot pass to or from Java", errors);
        assertHas("m.ortho:3:15: error: Java can write only into a flat array", errors);
        assertHas("m.ortho:4:18: error: name a Java method by its class and itself", errors);
        assertHas("m.ortho:5:5: error: a function that names a Java method starts with 'native'", errors);
    }

    @Test
    @Timeout(60)
    void checkingRunsNoJavaAndANetlistCannotCallIt() throws IOException {
        Path model = model(
                "static long n; static { while (n >= 0) n = n % 7 + 1; } public static int f() { return 1; }",
                "native int f() = \"J.f\";", "print(f());");
        assertEquals("", bench.errors(0, "check", model));

        bench.write("top.ortho", "behavior Other { P p[f()]; }");
        assertHas(
                "top.ortho:1:22: error: 'f' calls Java, which runs only during a simulation",
                bench.errors(2, "check", model, "--top", "Other"));
    }

    @Test
    void aChangedClassIsNoticedByTheCache() throws IOException {
        String declaration = "native int f() = \"J.f\";";
        assertEquals(
                "1\n", bench.output("run", model("public static int f() { return 1; }", declaration, "print(f());")));
        assertEquals(
                "2\n", bench.output("run", model("public static int f() { return 2; }", declaration, "print(f());")));
    }

    @Test
    void anExceptionOrANullFailsTheRunAtTheCall() throws IOException {
        String java = """
                public static int f(int x) { throw new IllegalArgumentException("no " + x); }
                public static String[] g() { return new String[1]; }
                """;
        String declarations = "native int f(int x) = \"J.f\"; native string[] g() = \"J.g\";";

        assertHas(
                "m.ortho:3:1: error: the Java method J.f threw IllegalArgumentException at J.java:2: no 5",
                bench.errors(1, "run", model(java, declarations, "f(5);")));
        assertHas("the Java method J.g returned null", bench.errors(1, "run", model(java, declarations, "g();")));
        assertHas(
                "the Java class J could not be initialized: NumberFormatException at J.java:2",
                bench.errors(1, "run", model("static int n = Integer.parseInt(\"\");" + java, declarations, "g();")));
    }

    @Test
    @Timeout(60)
    void anEndlessCallThatRanAheadOfAStopDoesNotHoldUpTheRun() throws IOException {
        Path model = model(
                "public static long spin(long n) { while (n >= 0) n = n % 7 + 1; return n; }",
                "native long spin(long n) = \"J.spin\";", "delay(2 ns); print(spin(1));");
        bench.write("top.ortho", """
                process Stopper { void thread() { delay(1 ns); print("stop"); stop(); } }
                behavior Both { P p; Stopper stopper; }
                """);

        assertEquals(
                "stop\n", bench.output("run", model, "--top", "Both", "--scheduler", "out-of-order", "--threads", 2));
    }

    @Test
    void aPackedLibraryCarriesItsClassesAndTwoVersionsOfOneClash() throws IOException {
        bench.write("lib/l.ortho", "package l; native int f() = \"acme.K.Inner.f\";");
        String source =
                "package acme; public class K { public static class Inner { public static int f() { return 1; } } }";
        bench.compile("lib/K.java", source);
        Path jar = bench.path("l.jar");
        bench.output("pack", bench.path("lib"), "--output", jar);
        Path model = bench.write(
                "m.ortho", "import l.*; process P { void thread() { print(f()); } } behavior Main { P p; }");
        assertEquals("1\n", bench.output("run", model, "--path", jar));

        bench.compile("other/K.java", source.replace("1", "2"));
        assertHas(
                "is defined both by l.jar!/acme/K$Inner.class and by other/K$Inner.class",
                bench.errors(2, "run", model, "--path", jar, "--path", bench.path("other")));
    }

    /** The keys are bodies of methods. */
    private void assertRefused(Map<String, String> cases) throws IOException {
        StringBuilder java = new StringBuilder("""
                static int count;
                static final int[] CELL = {0};
                static final java.util.Random DICE = new java.util.Random(1);
                static class Holder { int[] cell = CELL; }
                static int bump(int[] cell) { return cell[0]++; }
                """);
        StringBuilder declarations = new StringBuilder();
        List<String> bodies = List.copyOf(cases.keySet());
        for (int i = 0; i < bodies.size(); i++) {
            java.append("public static int f%d() { %s }%n".formatted(i, bodies.get(i)));
            declarations.append("native int f%d() = \"J.f%d\";%n".formatted(i, i));
        }
        List<String> errors = errorLines(bench.errors(2, "check", model(java.toString(), declarations.toString(), "")));
        assertEquals(bodies.size(), errors.size(), errors.toString());
        for (int i = 0; i < bodies.size(); i++) {
            assertHas("m.ortho:" + (i + 1) + ":19: error: this Java method is not pure: J.", errors.get(i));
            assertHas("(J.java:", errors.get(i));
            assertHas(cases.get(bodies.get(i)), errors.get(i));
        }
    }

    private static List<String> errorLines(String errors) {
        return errors.lines().filter(line -> line.contains(": error: ")).toList();
    }

    /** Gives the folder, which holds the class J and a process that runs the statements. */
    private Path model(String members, String declarations, String statements) throws IOException {
        bench.compile("J.java", "public class J {\n" + members + "}");
        bench.write(
                "m.ortho",
                declarations + "\nprocess P { void thread() {\n" + statements + "} }\nbehavior Main { P p; }");
        return bench.folder();
    }
}
