package dev.ortho.simulator.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.mapping.Design;
import dev.ortho.simulator.Designs;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Scheduler;
import dev.ortho.simulator.launch.Launcher;
import dev.ortho.simulator.launch.Outcome;
import dev.ortho.simulator.launch.Progress;
import dev.ortho.simulator.launch.RunOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that no single method or class of the JVM can hold. */
class SplitterTest {
    private static final Path MODELS = Path.of("..", "conformance", "src", "test", "models");

    /** Cuts everything, and every few instructions. */
    private static final Splitter.Sizes SHREDS = new Splitter.Sizes(0, 120);

    static Stream<Path> models() throws IOException {
        List<Path> models = new ArrayList<>();
        for (String folder : List.of("blocking", "values")) {
            try (Stream<Path> files = Files.list(MODELS.resolve(folder))) {
                files.filter(file -> file.toString().endsWith(".ortho"))
                        .sorted()
                        .forEach(models::add);
            }
        }
        return models.stream();
    }

    @ParameterizedTest
    @MethodSource("models")
    void cuttingAnywhereChangesNothing(Path model) throws IOException {
        Design design = Designs.ofFile(Files.readString(model));
        Scheduler scheduler = model.getFileName().hashCode() % 2 == 0 ? Scheduler.SEQUENTIAL : Scheduler.OUT_OF_ORDER;
        assertEquals(run(design, scheduler, Splitter.Sizes.USUAL), run(design, scheduler, SHREDS));
    }

    @Test
    void aLongLoopBodyGivesWhatJavaGives() {
        long x = 1;
        for (int turn = 0; turn < 10; turn++) {
            for (int i = 0; i < 4000; i++) {
                x = x * 31 + (x >>> 7) + i + turn;
            }
        }
        String body = repeat(4000, i -> "x = x * 31 + (x >>> 7) + " + i + " + turn;\n");
        assertEquals(
                x + "\n", runThread("", "long x = 1; for (int turn = 0; turn < 10; turn++) {" + body + "} print(x);"));
    }

    @Test
    void aThreadWithThousandsOfLocalsAndDelaysKeepsThemAll() {
        String steps =
                repeat(1500, i -> "int v" + i + " = " + (i == 0 ? "0" : "v" + (i - 1) + " + 1") + "; delay(1 ns);\n");
        assertEquals("7 1499 at 1500 ns\n", runThread("", steps + "print(v7 + \" \" + v1499 + \" at \" + now());"));
    }

    @Test
    void aMediumWithManyLocalsKeepsThemForEachCaller() {
        String steps = repeat(100, i -> "string v" + i + " = name + " + i + "; delay(1 ns);\n");
        Design design = Designs.of("""
                interface Slow { update string pass(string name); }
                medium M implements Slow { update string pass(string name) { %s return v0 + v70 + v99; } }
                process P(port Slow m, string name) { void thread() { print(m.pass(name)); } }
                behavior Main { M m; P a(m = m, name = "a"); P b(m = m, name = "b"); }
                """.replace("%s", steps));
        assertEquals("a0a70a99\nb0b70b99\n", run(design, Scheduler.SEQUENTIAL, Splitter.Sizes.USUAL));
    }

    @Test
    void aTableMayHaveMoreConstantsThanAClass() {
        String table = "const double[] T = {" + repeat(35_000, i -> i + ".5,") + "};";
        assertEquals("35000 0.5 34999.5\n", runThread(table, "print(T.length + \" \" + T[0] + \" \" + T[34999]);"));
    }

    @Test
    void manyShortFunctionsMayHaveMoreConstantsThanAClass() {
        String functions =
                repeat(40, f -> "double[] f" + f + "() { return {" + repeat(900, i -> f * 900 + i + ".5,") + "}; }\n");
        assertEquals(
                "32000.0\n",
                runThread(functions, "print(" + repeat(40, f -> "f" + f + "()[800] - " + f * 900 + ".5 + ") + "0);"));
    }

    @Test
    void aSwitchAndAnEnumMayHaveThousandsOfCases() {
        String declarations = "enum E {" + repeat(9000, i -> "V" + i + ",") + "} int f(int n) { switch (n) {"
                + repeat(3000, i -> "case " + 3 * i + ": return " + i + ";\n") + "} return -1; }";
        assertEquals(
                "V8999\n",
                runThread(
                        declarations,
                        "int n = -1; for (; n < 8999; n++) assert(f(n) == (n % 3 == 0 ? n / 3 : -1), \"\" + n); print((E) n);"));
    }

    @Test
    void anErrorInAPartIsAtItsLineAndColumn() {
        String message = runThread(
                "int f(int n) { int x = n;\n" + "x = x * 3 + 1;\n".repeat(5000) + "\n".repeat(70_000)
                        + "return 1 / 1 + x / (x - x); }",
                "print(f(1));");
        assertTrue(message.startsWith("m.ortho:75003:16: error: division by zero"), message);
        assertEquals(
                2,
                message.lines()
                        .filter(line -> line.matches(" +(f|thread) \\(.*"))
                        .count(),
                message);
    }

    private static String repeat(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }

    private static String runThread(String declarations, String thread) {
        Design design =
                Designs.of(declarations + " process P { void thread() { " + thread + " } } behavior Main { P p; }");
        return run(design, Scheduler.SEQUENTIAL, Splitter.Sizes.USUAL);
    }

    /** What it prints, and its error. */
    private static String run(Design design, Scheduler scheduler, Splitter.Sizes sizes) {
        Image image =
                Compiler.compile(design, new Request(Optimization.FULL, scheduler, true, false), CodeStore.NONE, sizes);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Outcome outcome =
                Launcher.run(image, new RunOptions(Long.MAX_VALUE, 2, OptionalLong.empty(), out, out), new Progress());
        return out.toString(StandardCharsets.UTF_8) + outcome.message();
    }
}
