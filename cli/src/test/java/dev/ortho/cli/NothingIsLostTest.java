package dev.ortho.cli;

import static dev.ortho.cli.Workbench.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What outputs may replace, and what happens when they cannot be written. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NothingIsLostTest {
    private static final String COPIER = """
            import ortho.channels.*;
            import ortho.io.*;
            import steps.*;
            process P(port TextSource in, port TextSink out, port Waiter never, string ending) {
              void thread() {
                string line;
                while (in.readLine(ref line)) copy: { out.writeLine(line); print(line); delay(STEP); }
                assert(ending != "failed", "as asked");
                if (ending == "deadlock") never.wait();
              }
            }
            behavior Main(string input = sourceFolder() + "/in.json", string output = sourceFolder() + "/out.txt", string ending = "") {
              TextInputFile source(path = input);
              TextOutputFile sink(path = output);
              Event never;
              P p(in = source, out = sink, never = never, ending = ending);
            }
            """;

    private Workbench bench;

    @BeforeAll
    void writeProject(@TempDir Path folder) throws IOException {
        bench = new Workbench(folder);
        bench.write("ortho.project", "source = main.ortho\nlibrary = lib\n");
        bench.write("main.ortho", COPIER);
        bench.write("lib/steps.ortho", "package steps; const time STEP = 1 ns;");
        bench.write("in.json", "[1,\n2]\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"in.json", "main.ortho", "ortho.project", "lib/steps.ortho"})
    void aModelWritesOverNoInputUnderAnyName(String name) throws IOException {
        String content = read(name);
        Path alias = Files.createLink(bench.path("alias-" + content.length()), bench.path(name));
        for (Path output : List.of(bench.path("lib/../" + name), alias)) {
            assertHas(
                    name.equals("in.json") ? "it is an input of this run" : "it is one of the model's sources",
                    run(1, "--set", "output=" + output));
            assertEquals(content, read(name));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"report", "trace"})
    void aReportOrATraceSharesNoFileWithTheModel(String kind) throws IOException {
        String clash = "the " + kind + " of this run goes to the same file";

        assertHas("cannot read 'in.json': " + clash, run(1, "--" + kind, bench.path("in.json")));
        assertEquals("[1,\n2]\n", read("in.json"));

        Path both = bench.path(kind + "-and-output.json");
        assertHas(clash, run(1, "--" + kind, both, "--set", "output=" + both));
    }

    @Test
    void aSweepsTablesReplaceNoFileThatItsModelReads() throws IOException {
        Path table = bench.write("study/results.csv", "measured\n");

        assertHas(
                "the results would overwrite 'study/results.csv'",
                bench.errors(
                        1,
                        "sweep",
                        bench.folder(),
                        "--vary",
                        "ending=a,b",
                        "--set",
                        "input=" + table,
                        "--output",
                        bench.path("study")));
        assertEquals("measured\n", Files.readString(table));
    }

    @Test
    void aRunThatCannotOpenItsInputLeavesTheReportAndTheTraceAlone() throws IOException {
        run(
                1,
                "--set",
                "input=missing",
                "--report",
                bench.write("old.html", "page"),
                "--trace",
                bench.write("old.vcd", "waves"));

        assertEquals("page waves", read("old.html") + " " + read("old.vcd"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "html"})
    void theLastGoodReportOutlivesAnyNumberOfFailedRuns(String extension) throws IOException {
        Path report = bench.path("r." + extension);
        bench.write("r.previous." + extension, "not a report");
        String kept = "r.previous-2." + extension;
        run(0, "--report", report);
        String good = Files.readString(report);

        assertHas(
                "note: the earlier report is kept as '" + kept + "'",
                run(1, "--report", report, "--set", "ending=failed"));
        assertNotEquals(good, Files.readString(report));
        assertFalse(run(3, "--report", report, "--set", "ending=deadlock").contains("earlier report"));

        assertEquals(good, read(kept));
        assertEquals("not a report", read("r.previous." + extension));
    }

    @Test
    void aReportThatIsReplacedStaysAsPrivateAsItWas() throws IOException {
        assumeTrue(
                bench.folder().getFileSystem().supportedFileAttributeViews().contains("posix"),
                "there are no permissions");
        Path report = Files.setPosixFilePermissions(
                bench.write("private.json", ""), PosixFilePermissions.fromString("rw-------"));
        run(0, "--report", report);

        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(report)));
    }

    @Test
    void aFullDiskIsReportedOnceHoweverTheRunEnds() {
        assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
        Map.of("", 1, "failed", 1, "deadlock", 3).forEach((ending, status) -> {
            String errors = run(status, "--set", "output=/dev/full", "--set", "ending=" + ending);
            assertEquals(
                    1,
                    errors.lines()
                            .filter(line -> line.startsWith("error: cannot write '/dev/full': "))
                            .count(),
                    errors);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "explain", "races", "graph", "format --check", "--help"})
    void aClosedPipeGivesOneErrorAndStatus1(String command) {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of(command.split(" ", -1)),
                        Stream.of(bench.folder().toString()))
                .toArray(String[]::new);

        assertEquals(
                1,
                new Ortho(
                                new Console(closed, errors, false),
                                Map.of("ORTHO_CACHE", bench.path(".cache").toString()))
                        .execute(arguments));
        assertEquals(
                List.of("error: cannot write standard output: broken pipe"),
                errors.toString(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> !line.startsWith("simulated "))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "explain", "graph", "export systemc --output @/cpp"})
    void lookingAtAModelOpensNoneOfItsFiles(String command) {
        Stream<String> settings = Stream.of("--set", "input=missing", "--set", "output=@/never.txt");
        bench.output(Stream.of(Stream.of(command.split(" ", -1)), Stream.of("@"), settings)
                .flatMap(Function.identity())
                .map(word -> word.replace("@", bench.folder().toString()))
                .toArray());

        assertFalse(Files.exists(bench.path("never.txt")));
    }

    private String run(int status, Object... options) {
        return bench.errors(
                status,
                Stream.concat(Stream.of("run", bench.folder()), Stream.of(options))
                        .toArray());
    }

    private String read(String name) throws IOException {
        return Files.readString(bench.path(name));
    }
}
