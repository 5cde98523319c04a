package dev.ortho.cli;

import static dev.ortho.cli.Workbench.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arguments that were pasted, files that were mixed up, and locales. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AsPeopleTypeTest {
    private static final String MODEL = """
            import ortho.channels.*;
            process Init(port Writer<int> out, time period) {
              void thread() { wait: delay(period); print(now()); measure("LIMIT", 1234.5); out.write(1); }
            }
            process Sink(port Reader<int> in) { void thread() { in.read(); } }
            behavior Main(time period = 1 ns, int count = 1) {
              Fifo<int> items(capacity = 1);
              Init init(out = items, period = period);
              Sink sink(in = items);
            }
            """;

    private Workbench bench;
    private Path model;

    @BeforeAll
    void writeFiles(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        model = bench.write("m.ortho", MODEL);
        for (String name : List.of("points.csv", "graph.xml", "top.cpp", "r.json", "ortho.decisions")) {
            bench.write(name, "text");
        }
        bench.write("typed.ortho", "{\\rtf1\\ansi behavior Main \\{\\}}");
        Files.copy(Path.of("../examples/pip/sample.ts"), bench.path("in.ts"));
        Files.copy(Path.of("../docs/pip.png"), bench.path("frame"));
        byte[] noise = new byte[999];
        new SplittableRandom(1).nextBytes(noise);
        Files.write(bench.path("noise.ortho"), noise);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5us", "5 us", "\"5 us\"", "'5 us'", " 5 µs", "5_000ns", "0.005ms"})
    void aTimeMayBeWrittenInManyWays(String text) {
        assertEquals("5 us\n", bench.output("run", model, "--set", "period=" + text, "--until", text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --set period=“5ns”       | it has a curly quote (U+201C)
            --set period=5\u00A0ns   | it has a non-breaking space (U+00A0)
            --set count=−1           | it has a typographic dash (U+2212)
            --set count\u200B=1      | it has an invisible character (U+200B)
            --until 5\u202Fns        | it has a non-breaking space (U+202F)
            –set count=1             | it has a typographic dash (U+2013)
            --set perido=5ns         | did you mean 'period'?
            --set period=5 ns        | write period=5ns, or "period=5 ns" in quotes
            --set input=caf\uFFFD.ts | is not valid UTF-8
            """)
    void aFaultyArgumentIsExplained(String options, String advice) {
        assertHas(
                advice,
                bench.errors(
                        2,
                        Stream.concat(Stream.of("run", model), Stream.of(options.split(" ", -1)))
                                .toArray()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run in.ts           | a transport stream, not text; a model takes its input with --set
            run frame           | a picture, not text
            run noise.ortho     | a binary file, not text
            run typed.ortho     | a rich-text document; save it as plain text
            run top.cpp         | C or C++, not Ortho source
            run points.csv      | a table, not Ortho source; 'ortho sweep' takes it after --points
            format r.json       | JSON, not Ortho source
            import sdf3 frame   | a picture, not text
            refine m.ortho --decisions points.csv         | a table, not a file of decisions
            sweep m.ortho --output out --points graph.xml | XML, not a table
            """)
    void aFileOfTheWrongKindGetsOneLine(String command, String kind) {
        Object[] arguments = Stream.of(command.split(" ", -1))
                .map(word -> Files.exists(bench.path(word)) || word.equals("out") ? bench.path(word) : word)
                .toArray();

        assertEquals(
                "error: '" + command.substring(command.lastIndexOf(' ') + 1) + "' is " + kind + "\n",
                bench.errors(2, arguments));
    }

    /** The command line sets its own locale, but a program that uses the Java API may have any. */
    @Test
    void theLocaleChangesNoOutput() throws IOException {
        Locale own = Locale.getDefault();
        try {
            Locale.setDefault(Locale.ROOT);
            Map<Path, String> expected = outputs();
            // Another lower case of I, other digits, and a decimal comma.
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            Map<Path, String> seen = outputs();

            assertEquals(expected.keySet(), seen.keySet());
            expected.forEach((file, text) -> assertEquals(text, seen.get(file), file.toString()));
        } finally {
            Locale.setDefault(own);
        }
    }

    private Map<Path, String> outputs() throws IOException {
        Workbench fresh = new Workbench(Files.createTempDirectory(bench.folder(), "locale"));
        Path decisions = fresh.write("a.decisions", """
                element cpu[2] = Cpu(period = 2 ns)
                place init = cpu[0]
                place * = cpu[1]
                cost init.wait = 1000
                bus main = MessageBus(period = 10 ns)
                """);
        fresh.output(
                "run",
                model,
                "--report",
                fresh.path("r.html"),
                "--trace",
                fresh.path("t.vcd"),
                "--trace",
                fresh.path("t.json"));
        fresh.write("explained", fresh.output("explain", model));
        fresh.output("refine", model, "--decisions", decisions, "--to", "network");
        fresh.output("export", "systemc", model, "--output", fresh.path("cpp"));
        fresh.output(
                "sweep", model, "--points", fresh.write("p.csv", "PERIOD (ns)\n1,5\n2\n"), "--output", fresh.folder());

        Map<Path, String> outputs = new TreeMap<>();
        try (Stream<Path> files = Files.walk(fresh.folder())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.startsWith(fresh.path(".cache")) && !file.endsWith("journal.log")) {
                    outputs.put(
                            fresh.folder().relativize(file),
                            Files.readString(file).replace(fresh.folder().toString(), ""));
                }
            }
        }
        return outputs;
    }
}
