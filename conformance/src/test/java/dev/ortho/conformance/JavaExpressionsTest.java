package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.conformance.generator.JavaExpressions;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds random expressions against the Java compiler: folded by the checker, computed for a netlist, and run.
 * {@code -DexpressionSeeds=N} tries more batches, from {@code -DfirstSeed}.
 */
class JavaExpressionsTest {
    private static final int BATCH = 250;

    private static final String JAVA = """
            public class Oracle {
              static int unsigned(long x) { return (int) x & 255; }
              static int unsigned(double x) { return (int) x & 255; }
              %s
              public static String[] all() { return new String[] {%s}; }
            }
            """;

    private static final String ORTHO = """
            %s
            process P(string[] elaborated) {
              void thread() {
                string[] folded = {%s};
                string[] run = {%s};
                for (int i = 0; i < run.length; i++) print(folded[i] + "\\n" + elaborated[i] + "\\n" + run[i]);
              }
            }
            behavior Main { P p(elaborated = {%3$s}); }
            """;

    @TempDir
    Path folder;

    @Test
    void anExpressionHasTheValueAndTheEffectsThatJavaGivesIt() throws IOException, ReflectiveOperationException {
        long first = Long.getLong("firstSeed", 0);
        for (long seed = first; seed < first + Long.getLong("expressionSeeds", 1); seed++) {
            compare(seed);
        }
    }

    private void compare(long seed) throws IOException, ReflectiveOperationException {
        JavaExpressions random = new JavaExpressions(seed);
        List<String> expressions = Stream.generate(random::next).limit(BATCH).toList();
        List<List<String>> values = Stream.generate(() ->
                        JavaExpressions.TYPES.stream().map(random::literal).toList())
                .limit(BATCH)
                .toList();
        String open = each(
                "",
                i -> "string open" + i + "(" + forTypes("%1$s %1$s0", ", ") + ") {" + body(expressions.get(i)) + "}\n");
        String closed = each(
                "", i -> "string closed" + i + "() {" + constants(values.get(i)) + body(expressions.get(i)) + "}\n");
        String calls = each(", ", i -> "open" + i + "(" + String.join(", ", values.get(i)) + ")");

        String[] expected = runJava(JAVA.formatted(asJava(open), calls));
        String model = ORTHO.formatted(open + closed, each(", ", i -> "closed" + i + "()"), calls);
        Observation run = new Model("seed-" + seed, model, Map.of()).run(Configuration.OPTIMIZED);
        assertEquals("", run.message());
        List<String> lines = run.output().lines().toList();
        for (int i = 0; i < BATCH; i++) {
            List<String> found = lines.subList(3 * i, 3 * i + 3);
            String wanted = expected[i];
            assertTrue(
                    Set.copyOf(found).size() == 1 && agree(wanted, found.get(0)),
                    "seed %d: %s with %s is %s in Java, but folded, elaborated and run it is %s"
                            .formatted(seed, expressions.get(i), values.get(i), wanted, found));
        }
    }

    /** Java 17 prints some floating-point numbers with more digits than tell them apart. */
    private static boolean agree(String java, String ortho) {
        String[] wanted = java.split("[ |]", -1);
        String[] found = ortho.split("[ |]", -1);
        return wanted.length == found.length
                && IntStream.range(0, wanted.length)
                        .allMatch(i -> wanted[i].equals(found[i]) || isSameNumber(wanted[i], found[i]));
    }

    private static boolean isSameNumber(String java, String ortho) {
        return java.contains(".")
                && ortho.contains(".")
                && (Double.valueOf(java).equals(Double.valueOf(ortho))
                        || java.equals(Float.valueOf(ortho).toString()));
    }

    /** Gives the value, and then those of the variables that the expression can write. */
    private static String body(String expression) {
        List<String> written = JavaExpressions.TYPES.stream()
                .filter(type -> expression.contains(type + "1"))
                .toList();
        return written.stream().map("%1$s %1$s1 = %1$s0;"::formatted).collect(Collectors.joining())
                + "return \"\" + (" + expression + ")"
                + written.stream().map(" + \" \" + %s1"::formatted).collect(Collectors.joining()) + ";";
    }

    private static String constants(List<String> values) {
        return forTypes("const %1$s %1$s0 = %%s;", "").formatted(values.toArray());
    }

    private static String forTypes(String pattern, String separator) {
        return JavaExpressions.TYPES.stream().map(pattern::formatted).collect(Collectors.joining(separator));
    }

    private static String each(String separator, IntFunction<String> text) {
        return IntStream.range(0, BATCH).mapToObj(text).collect(Collectors.joining(separator));
    }

    private static String asJava(String functions) {
        return functions
                .replace("string ", "static String ")
                .replace("bool ", "boolean ")
                .replace("(byte)(", "unsigned(");
    }

    private String[] runJava(String source) throws IOException, ReflectiveOperationException {
        Path file = Files.writeString(folder.resolve("Oracle.java"), source);
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-nowarn",
                                "-XDstringConcat=inline",
                                "-cp",
                                folder.toString(),
                                file.toString()));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            return (String[]) loader.loadClass("Oracle").getMethod("all").invoke(null);
        }
    }
}
