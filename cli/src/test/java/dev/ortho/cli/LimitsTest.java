package dev.ortho.cli;

import static dev.ortho.cli.Workbench.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.ortho.editor.Problem;
import dev.ortho.editor.Workspace;
import dev.ortho.ir.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Past a limit there is one short error at the line that passes it, whichever tool reads the model. */
class LimitsTest {
    private static final String PARTS = "interface I {} medium M implements I {} struct Two<A, B> { A a; B b; }"
            + " process U(port I[] all, int n = 0) { void thread() {} }\n";

    private static final Workspace EDITOR =
            new Workspace(Path.of("target", "library copies").toAbsolutePath());

    @TempDir
    Path folder;

    /** What is wrong is on the one line of each, which comes after the parts. */
    static Stream<Arguments> excesses() {
        return Stream.of(
                arguments("a name may have 1,000 characters", "const int " + "x".repeat(70_000) + " = 1;"),
                arguments(
                        "nested more than 1,000 levels",
                        "const int X = " + "(".repeat(5000) + "1" + ")".repeat(5000) + ";"),
                arguments("at most 120 parameters", "void f(" + repeat(300, i -> "long p" + i + ",") + "int last) {}"),
                arguments("at most 10,000 fields", "struct S { int " + repeat(10_000, i -> "f" + i + ",") + "last; }"),
                arguments(
                        "at most 10,000 parameters, ports, fields and methods",
                        "medium N { int " + repeat(10_000, i -> "f" + i + ",") + "last; }"),
                arguments(
                        "more than 1,000,000 fields",
                        repeat(30, i -> "struct S%d { S%d a, b; }".formatted(i, i + 1)) + "struct S30 {}"),
                arguments("has grown past 200", "const int" + "[]".repeat(300) + " X = {};"),
                arguments(
                        "has grown past 200",
                        "Two<T, T> two<T>(T x) { return {x, x}; } const string X = \"\" + " + "two(".repeat(60) + "1"
                                + ")".repeat(60) + ";"),
                arguments(
                        "has grown past 200",
                        repeat(60, i -> "void f%d<T>(T x) { Two<T, T>[] y; f%d(y); }".formatted(i, i + 1))
                                + "void f60<T>(T x) {} void g() { f0(1); } behavior Main {}"),
                arguments(
                        "has grown past 200",
                        "behavior N<T>(int n) { if (n > 0) N<T[]> next(n = n - 1); } behavior Main { N<int> n(n = 3000); }"),
                arguments("grows with each level", "void f<T>(T x) { f({x}); } behavior Main {}"),
                arguments(
                        "20,000 lists of type arguments",
                        repeat(60, i -> "void f%d<T>(T x) { Two<T, int> y; f%d(y); f%<d({x}); }".formatted(i, i + 1))
                                + "void f60<T>(T x) {} void g() { f0(1); } behavior Main {}"),
                arguments("nested more than 4,000 deep", "behavior N { if (true) N next; } behavior Main { N n; }"),
                arguments("2,000,000 instances", "behavior Main { M m[2000000000]; }"),
                arguments("10,000,000 media in all", "behavior Main { M m[4000]; U u[4000](all = m); }"),
                arguments("50,000,000 turns", "behavior Main { for (i : 2000000000) {} }"),
                arguments(
                        "past the limit of 10,000",
                        "int f(int n) { return f(n + 1); } behavior Main { U u(all = {}, n = f(0)); }"),
                arguments(
                        "before the run may have 50,000,000",
                        "behavior Main { U u(all = {}, n = new int[10000][10000].length); }"),
                arguments("one may have 2,000,000,000", "void f() { byte[][] a = new byte[50000][50000]; }"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("excesses")
    void everyToolRefusesItInTheSameWords(String problem, String text) throws IOException, InterruptedException {
        Workbench bench = new Workbench(folder);
        Path model = bench.write("model/m.ortho", PARTS + text);
        String error = bench.errors(2, "run", model);
        assertTrue(error.matches("model.m.ortho:2:\\d+: error: .*\n.{1,250}\n *\\^+\n"), error);
        assertHas(problem, error);
        if (text.contains("<T>")) {
            assertEquals(error, bench.errors(2, "export", "systemc", model, "--output", bench.path("cpp")));
        }

        EDITOR.roots(List.of(model.getParent()));
        List<Problem> problems = EDITOR.diagnostics().get(model);
        assertEquals(1, problems.size());
        assertEquals(1, problems.get(0).range().start().line());
        assertHas(": error: " + problems.get(0).message() + "\n", error);
    }

    @Test
    void aFileThatIsTooLongIsRefusedInLittleMemory() throws IOException, InterruptedException {
        Invocation run = underCap("const int[] T = {\n" + "1, 2, 3, 4, 5,\n".repeat(500_000) + "};");
        assertEquals(2, run.status());
        assertHas("m.ortho:200001:5: error: a file may have 2,000,000 words and marks", run.err());
    }

    @Test
    void anArrayThatCannotFitFailsAtItsLineAndSaysHowToAllowMore() throws IOException, InterruptedException {
        Invocation run = underCap(
                "process P(int n) {\n void thread() { print(new long[n][n].length); } }\nbehavior Main { P p(n = 40000); }");
        assertEquals(1, run.status());
        assertHas("m.ortho:2:24: error: out of memory, with ", run.err());
        assertHas("ORTHO_JAVA_OPTS", run.err());
    }

    @Test
    void aCallThatKeepsManyValuesCountsAsSeveral() throws IOException {
        String locals = repeat(300, i -> "long v" + i + " = n;");
        Workbench bench = new Workbench(folder);
        Path model = bench.write(
                "m.ortho",
                "int f(int n) { " + locals + " if (n > 9998) print(n); return f(n + 1); }"
                        + " process P { void thread() { f(1); } } behavior Main { P p; }");
        Invocation run = bench.ortho("run", model);
        // A call counts once more for each 32 values, so here ten times.
        assertEquals("9999\n10000\n", run.out());
        assertHas("past the limit of 100,000", run.err());
    }

    @Test
    void thePageOfLimitsGivesEachNumber() throws IOException {
        String page = Files.readString(Path.of("..", "docs", "limits.md"));
        for (Limit limit : Limit.values()) {
            assertHas("| " + limit + " |", page);
        }
    }

    private Invocation underCap(String text) throws IOException, InterruptedException {
        ProcessBuilder jvm =
                Invocation.jvm(folder.resolve("cache"), "run", new Workbench(folder).write("m.ortho", text));
        jvm.command().add(1, "-Xmx128m");
        return Invocation.of(jvm, folder);
    }

    private static String repeat(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }
}
