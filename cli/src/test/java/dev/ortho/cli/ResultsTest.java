package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.ortho.quantities.results.Resource;
import dev.ortho.quantities.results.Results;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    private MappedModel model;

    @BeforeEach
    void copyModel(@TempDir Path folder) throws IOException {
        model = MappedModel.in(folder);
    }

    private Simulation simulation(Path source) {
        return new Simulation(List.of(source)).cache(null).errors(OutputStream.nullOutputStream());
    }

    @Test
    void theSummaryShowsResourcesFiguresAndVerdictsAlsoFromTheCache() {
        for (int run = 0; run < 2; run++) {
            Invocation invocation = model.run();
            assertEquals(0, invocation.status(), invocation.err());
            assertEquals("""

                    resource       utilization  switching  requests  waiting  mean wait
                    board.core[1]        92.3%       0.0%         4      0 s        0 s
                    board.core[0]        30.8%       0.0%         4      0 s        0 s
                    bottleneck: board.core[1], 92.3% busy; its heaviest user is board.task[1] (app.sink), with 92.3%

                    figure                value
                    board.energy: joules      4

                    constraint  verdict
                    transit     met in 4 instances; the longest took 90 ns
                    pace        met in 3 instances; the slowest took 30 ns
                    """, invocation.err().split("\n", 2)[1]);
        }
    }

    @Test
    void aViolationIsAnErrorAtItsLineAndDoesNotEndTheRun() {
        Invocation invocation = model.run("--set", "limit=60ns");
        assertEquals(1, invocation.status());
        List<String> lines = invocation.err().lines().toList();
        assertTrue(lines.get(0).startsWith(model.source() + ":55:"), lines.get(0));
        assertEquals(
                "constraint 'transit' is violated in 2 of 4 instances: instance 2 took 70 ns, from 30 ns to 100 ns,"
                        + " which is more than 60 ns",
                lines.get(0).split(": error: ", 2)[1]);
        assertTrue(lines.get(1).startsWith("  constraint transit: latency("));
        assertTrue(lines.get(3).startsWith("simulated 130 ns"));
        assertTrue(lines.contains("transit     VIOLATED in 2 of 4 instances"));
    }

    @Test
    void aConstraintWhoseEventNeverHappenedIsNotCalledMet() {
        Invocation invocation = model.run("--set", "count=0");
        assertEquals(0, invocation.status());
        assertTrue(invocation.err().contains("pace        UNTESTED: end(app.sink.use) never happened\n"));
    }

    @Test
    void aSeriesIsOverdueOnlyIfTheRunIsCutShort() throws IOException {
        Files.writeString(model.source(), """
                process P { void thread() { job: delay(1 ns); delay(9 ns); } }
                behavior Main { P p; constraint due: deadline(end(p.job), first = 1 ns, period = 2 ns); }
                """);
        assertEquals(Result.Status.COMPLETED, simulation(model.source()).run().status());
        Result cut = simulation(model.source()).until(4000).run();
        assertEquals(Result.Status.FAILED, cut.status());
        assertTrue(
                cut.message().contains("instance 1 was due at 3 ns, but it had not come when the run ended at 4 ns"));
    }

    /** On one core the second item is made from 10 to 20 ns, while the sink waits to use the first, or the reverse. */
    @Test
    void theApiGivesTheResults() {
        Results results = simulation(model.source())
                .set("cores", "1")
                .set("count", "2")
                .run()
                .results();
        Resource core = results.bottleneck().orElseThrow();
        assertEquals(List.of("board.core[0]", 80_000L, 1.0), List.of(core.path(), core.served(), core.utilization()));
        assertEquals(10_000, core.waiting());
        assertEquals(List.of(new Results.Meter("board.energy", "Meter", 4)), results.meters());
    }

    @Test
    void onlyAModelWithSomethingToObserveHasResults() throws IOException {
        String text = "process P { void thread() { %s } }\nbehavior Main { P p; }";
        Path plain = Files.writeString(model.file("plain.ortho"), text.formatted("delay(1 ns);"));
        assertNull(simulation(plain).run().results());
        Path measuring = Files.writeString(model.file("measuring.ortho"), text.formatted("measure(\"x\", 2);"));
        assertEquals(
                List.of(new Results.Figure("p", "x", 2)),
                simulation(measuring).run().results().figures());
    }

    @Test
    void theJsonReportHoldsWhatTheScheduleImplies() throws IOException {
        assertEquals(
                0,
                model.run("--report", model.file("r.json"), "--set", "figure=" + MappedModel.AWKWARD)
                        .status());
        JsonObject report = model.json("r.json");
        assertEquals("1 \"ended\" 130000 \"board.core[1]\"", members(report, "version ending time bottleneck"));
        assertEquals(MappedModel.AWKWARD, first(report, "figures").get("name").getAsString());

        JsonObject latencies = first(report, "constraints").getAsJsonObject("values");
        assertEquals("4 30000 50000 60000 90000", members(latencies, "count min median mean max"));
        JsonObject user = first(first(report, "resources"), "users");
        assertEquals("[0,40000] [1,0]", members(user.getAsJsonObject("servedTimeline"), "times levels"));
        JsonObject buffer = first(report, "buffers");
        assertEquals("2 4 2 40000 50000", members(buffer, "capacity written peakFill timeAtPeak timeEmpty"));
        assertEquals(
                "[20000,30000,70000,100000] [1,2,1,0]",
                members(buffer.getAsJsonObject("fillTimeline"), "times levels"));
        assertEquals(
                "\"app.source\" \"make\" \"board.task[0]\" \"compute\"",
                members(first(report.getAsJsonObject("design"), "mappings"), "instance action task service"));
    }

    @Test
    void theReportOfAFailureOrADeadlockIsComplete() throws IOException {
        assertEquals(
                1,
                model.run("--report", model.file("r.json"), "--set", "poison=2").status());
        assertEquals("\"failed\" 70000", members(model.json("r.json"), "ending time"));
        assertTrue(model.json("r.json").get("message").getAsString().contains("a <poisoned> item"));

        assertEquals(
                3,
                model.run("--report", model.file("r.json"), "--set", "missing=1", "--set", "limit=1ns")
                        .status());
        assertEquals("\"deadlock\" 100000", members(model.json("r.json"), "ending time"));
        assertEquals("\"violated\" 3", members(first(model.json("r.json"), "constraints"), "outcome violations"));
    }

    @Test
    void reportsAndTracesAreTheSameInEveryConfiguration() throws IOException {
        List<String> names = List.of("r.json", "r.html", "t.json", "t.vcd");
        for (String scenario : List.of("poison=-1", "poison=40")) {
            Map<String, String> expected = new HashMap<>();
            for (String configuration :
                    List.of("none sequential 1", "full sequential 1", "ner synchronous 2", "full out-of-order 5")) {
                String[] words = configuration.split(" ", -1);
                List<Object> options = new ArrayList<>(List.of("--optimize", words[0], "--scheduler", words[1]));
                options.addAll(List.of("--threads", words[2], "--set", scenario));
                options.addAll(List.of("--set", "count=60", "--set", "cores=1", "--set", "switchCost=1ns"));
                for (String name : names) {
                    Files.deleteIfExists(model.file(name));
                    options.addAll(List.of(name.startsWith("r") ? "--report" : "--trace", model.file(name)));
                }
                model.run(options.toArray());
                for (String name : names) {
                    String text = Files.readString(model.file(name));
                    assertEquals(expected.computeIfAbsent(name, key -> text), text, name + " under " + configuration);
                }
            }
        }
    }

    @Test
    void aFileThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
        String source = Files.readString(model.source());
        Files.createDirectory(model.file("folder.html"));
        Files.createSymbolicLink(model.file("link.json"), model.source());
        Files.createLink(model.file("hard.vcd"), model.source());
        assertRefused("its name must end in .html or .json", "--report", model.file("r.vcd"));
        assertRefused("its name must end in .vcd or .json", "--trace", model.source());
        assertRefused("its folder does not exist", "--report", model.file("no/r.html"));
        assertRefused("it is a folder", "--report", model.file("folder.html"));
        assertRefused("file name too long", "--report", model.file("n".repeat(300) + ".html"));
        assertRefused("it is one of the model's sources", "--report", model.file("link.json"));
        assertRefused("it is one of the model's sources", "--trace", model.file("hard.vcd"));
        assertRefused("goes to the same file", "--report", model.file("a.json"), "--trace", model.file("./a.json"));
        assertRefused("add one with --trace", "--trace-filter", "app");
        assertEquals(source, Files.readString(model.source()));
        try (Stream<Path> files = Files.list(model.folder())) {
            assertEquals(4, files.count());
        }
    }

    @Test
    void aRunThatNeverBeginsLeavesEarlierFilesAlone() throws IOException {
        Path report = Files.writeString(model.file("r.html"), "earlier");
        Path trace = Files.writeString(model.file("t.vcd"), "earlier");
        assertEquals(
                2,
                model.run("--report", report, "--trace", trace, "--set", "count=x")
                        .status());
        assertRefused("as in 'app.items'", "--report", report, "--trace", trace, "--trace-filter", "board.cor");
        assertEquals(List.of("earlier", "earlier"), List.of(Files.readString(report), Files.readString(trace)));
    }

    private void assertRefused(String reason, Object... options) {
        Invocation invocation = model.run(options);
        assertEquals(2, invocation.status(), invocation.err());
        assertTrue(
                invocation.err().startsWith("error: ") && invocation.err().endsWith(reason + "\n"), invocation.err());
        assertFalse(invocation.err().contains("simulated"));
    }

    private static JsonObject first(JsonObject object, String array) {
        return object.getAsJsonArray(array).get(0).getAsJsonObject();
    }

    private static String members(JsonObject object, String names) {
        return Arrays.stream(names.split(" ", -1))
                .map(name -> String.valueOf(object.get(name)))
                .collect(Collectors.joining(" "));
    }
}
