package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String CLOCK = """
            process Clock(int count, time period) {
              void thread() {
                for (int i = 0; i < count; i++) { delay(period); print("é " + now()); }
              }
            }
            behavior Main(int count = 2, time period = 10 ns) { Clock clock(count = count, period = period); }
            behavior Other { Clock clock(count = 1, period = 1 s); }
            """;

    @TempDir
    Path folder;

    @Test
    void aRunPrintsTheModelsOutputAndThenASummaryOnTheErrorStream() throws IOException {
        Invocation run = ortho("run", model(CLOCK), "--scheduler", "sequential");
        assertEquals(0, run.status());
        assertEquals("é 10 ns\né 20 ns\n", run.out());
        assertTrue(run.err().matches("simulated 20 ns in \\d+\\.\\d{3} s: 3 steps on 1 thread\n"), run.err());
    }

    @Test
    void optionsReachTheSimulation() throws IOException {
        Path model = model(CLOCK);
        assertEquals("é 1 s\n", ortho("run", "--top", "Other", model).out());
        assertEquals(
                "é 5 ns\né 10 ns\né 15 ns\n",
                ortho("run", model, "--set", "count=1", "--set", "count=9", "--set=period=5ns", "--until", "15 ns")
                        .out());
        Invocation parallel = ortho("run", model, "--scheduler", "out-of-order", "--threads", "2", "--optimize", "ner");
        assertEquals("é 10 ns\né 20 ns\n", parallel.out());
    }

    @Test
    void aFailureExitsWith1AfterTheOutputBeforeIt() throws IOException {
        Path model = model("""
                process P(int zero) { void thread() { print("before"); print(1 / zero); } }
                behavior Main { P p(zero = 0); }
                """);
        Invocation run = ortho("run", model);
        assertEquals(1, run.status());
        assertEquals("before\n", run.out());
        assertTrue(run.err().startsWith(model + ":1:") && run.err().contains("division by zero"), run.err());
        assertFalse(run.err().contains("java."), run.err());
    }

    @Test
    void anInvalidModelExitsWith2AndShowsTheLine() throws IOException {
        Path model = model("behavior Main {\n  Nothing n;\n}\n");
        for (String command : List.of("run", "check", "explain", "graph")) {
            Invocation invocation = ortho(command, model);
            assertEquals(2, invocation.status());
            assertEquals("", invocation.out());
            assertTrue(invocation.err().startsWith(model + ":2:3: error: "), invocation.err());
            assertTrue(invocation.err().endsWith("\n  Nothing n;\n  ^^^^^^^\n"), invocation.err());
        }
    }

    @Test
    void aDeadlockExitsWith3() throws IOException {
        Invocation run = ortho("run", model("""
                process Stuck { void thread() { bool never = false; await (never; ; ) {} } }
                behavior Main { Stuck stuck; }
                """));
        assertEquals(3, run.status());
        assertTrue(run.err().contains("deadlock") && run.err().contains("stuck"), run.err());
    }

    @Test
    void checkIsSilentOnAGoodModelAndElaboratesWhenItCan() throws IOException {
        assertEquals(new Invocation(0, "", ""), ortho("check", model(CLOCK)));
        assertEquals(new Invocation(0, "", ""), ortho("check", model("const int N = 1;")));
        String sized = "medium M {} behavior Main(int n%s) { M m[n]; }";
        assertEquals(2, ortho("check", model(sized.formatted(" = -1"))).status());
        assertEquals(0, ortho("check", model(sized.formatted(""))).status());
        assertEquals(
                2, ortho("check", model(sized.formatted("")), "--set", "n=-1").status());
    }

    @Test
    void explainSpeaksOfTheModelsAwaits() throws IOException {
        Invocation explain = ortho("explain", model("""
                interface Gate { update void pass(); }
                medium Turnstile implements Gate { update void pass() { await (true; this.Gate; this.Gate) {} } }
                process Walker(port Gate gate) { void thread() { gate.pass(); } }
                behavior Main { Turnstile turnstile; Walker walker[2](gate = turnstile); }
                """));
        assertEquals(0, explain.status());
        assertTrue(explain.out().contains("turnstile") && explain.out().contains("await"), explain.out());
    }

    @Test
    void graphWritesSvgToStandardOutput() throws IOException {
        Invocation graph = ortho("graph", model(CLOCK));
        assertEquals(0, graph.status());
        assertTrue(graph.out().startsWith("<svg") && graph.out().contains(">clock<"), graph.out());
    }

    @Test
    void aLibraryLoadsOnlyWhatIsImportedAndHoldsNoTop() throws IOException {
        Path library = Files.createDirectory(folder.resolve("library"));
        Files.writeString(library.resolve("broken.ortho"), "package unused; this is no model");
        Files.writeString(library.resolve("hello.ortho"), """
                package acme;
                process Hello { void thread() { print("hello"); } }
                behavior Main {}
                """);
        Path model = model("import acme.Hello; behavior App { Hello hello; }");
        assertEquals("hello\n", ortho("run", model, "--path", library).out());
        assertEquals(2, ortho("run", model).status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            run                      | 'ortho run' needs the path of a source file or a folder
            run m.ortho --top        | --top needs a value: --top NAME
            run m.ortho --thread 2   | 'ortho run' has no option '--thread'; did you mean '--threads'?
            run m.ortho --optimise mc | 'ortho run' has no option '--optimise'; did you mean '--optimize'?
            run m.ortho --threads 0  | --threads: '0' is not a number from 1 to 1024
            run m.ortho --optimize 3 | --optimize: '3' is not one of none, mc, ner, full
            run m.ortho --scheduler x | --scheduler: 'x' is not one of auto, sequential, synchronous, out-of-order
            run m.ortho --until 5    | --until: '5' is not a time; write a number and one of ps, ns, us, ms and s
            run m.ortho --until -5ns | --until: a run cannot end before time 0
            run m.ortho --set n      | --set: 'n' is not of the form NAME=VALUE
            run @m.ortho             | cannot read '@m.ortho': there is no such file or folder
            """)
    void aBadCommandLineExitsWith2AndSaysWhy(String line, String message) {
        Invocation invocation = ortho((Object[]) line.split(" "));
        assertEquals(2, invocation.status());
        assertEquals("", invocation.out());
        assertEquals("error: " + message, invocation.err().lines().findFirst().orElseThrow());
    }

    @Test
    void helpAndVersionGoToStandardOutput() {
        assertTrue(ortho("--help").out().contains("Exit status"));
        assertTrue(ortho("run", "--help").out().contains("--until TIME"));
        assertTrue(ortho("--version").out().startsWith("ortho "));
        assertEquals(0, ortho("check", "-h").status());
        assertEquals(2, ortho().status());
    }

    @Test
    void anInternalFaultSaysSoAndKeepsItsTraceInAFile() throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(OutputStream.nullOutputStream(), err, false);
        assertEquals(70, new Faults(folder, console).report(new IllegalStateException("broken"), "run", "m.ortho"));
        String message = err.toString(StandardCharsets.UTF_8).strip();
        assertTrue(message.startsWith("internal error: ") && !message.contains("\n"), message);
        String details = Files.readString(Path.of(message.substring(message.indexOf(folder.toString()))));
        assertTrue(details.contains("IllegalStateException: broken") && details.contains("m.ortho"), details);
    }

    @Test
    void aLackOfMemoryOnAnotherThreadIsNoFaultAndIsToldOnce() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Faults faults = new Faults(folder, new Console(OutputStream.nullOutputStream(), err, false));
        assertEquals(1, faults.report(new IllegalStateException("the simulator failed", new OutOfMemoryError())));
        assertEquals(1, faults.report(new IllegalStateException("what followed")));
        String message = err.toString(StandardCharsets.UTF_8);
        assertTrue(message.matches("error: out of memory, .*\n"), message);
    }

    @Test
    void theRehearsalRuns() throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Rehearsal.rehearse(folder, new Console(OutputStream.nullOutputStream(), err, false));
        assertEquals(0, status, err.toString(StandardCharsets.UTF_8));
    }

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.ortho"), text);
    }

    private Invocation ortho(Object... arguments) {
        return Invocation.of(folder.resolve("cache"), arguments);
    }

    @Test
    void anUnknownCommandListsTheCommands() {
        Invocation run = Invocation.of(folder, "walk", "m.ortho");
        assertEquals(2, run.status());
        assertTrue(run.err().startsWith("error: there is no command 'walk'; the commands are run, check, "), run.err());
    }
}
