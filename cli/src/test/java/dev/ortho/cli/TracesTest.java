package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracesTest {
    private MappedModel model;

    @BeforeEach
    void copyModel(@TempDir Path folder) throws IOException {
        model = MappedModel.in(folder);
    }

    @Test
    void gtkwaveReadsTheWaveformsBack() throws Exception {
        model.run("--trace", model.file("t.vcd"), "--set", "limit=60ns", "--set", "figure=<é> \"µJ\":$end");
        Map<String, String> waves = waves(throughGtkwave(model.file("t.vcd")));
        assertEquals("0=0 20=1 30=2 70=1 100=0", waves.get("Main/app/items/fill"));
        assertEquals("0=0 10=1 130=0", waves.get("Main/board/core[1]/busy"));
        assertEquals("0=board.task[0] 40=(idle)", waves.get("Main/board/core[0]/serving"));
        assertEquals("0=0", waves.get("Main/board/energy/busy"));
        assertEquals("0=0 40=1 70=2 100=3 130=4", waves.get("Main/app/sink/use/completed"));
        assertEquals("0=0 100=1 130=2", waves.get("constraints/transit/violations"));
        assertEquals(
                "0=0 10=0.5 20=1 30=1.5 40=2.5 70=3 100=3.5 130=4",
                waves.get("Main/board/energy/figures/<e>_\"<U+00B5>J\"__end"));
    }

    @Test
    void gtkwaveReadsTheTraceOfAFailureAndOneWithNothingInIt() throws Exception {
        assertEquals(
                1,
                model.run("--trace", model.file("t.vcd"), "--set", "poison=2").status());
        assertEquals("0=0 40=1 70=2", waves(throughGtkwave(model.file("t.vcd"))).get("Main/app/sink/use/completed"));

        Files.writeString(model.source(), "process P { void thread() {} }\nbehavior Main { P p; }");
        assertEquals(0, model.run("--trace", model.file("t.vcd")).status());
        assertEquals(Map.of("Main/nothing_to_trace", "0=0"), waves(throughGtkwave(model.file("t.vcd"))));
    }

    @Test
    void theViewerItselfLoadsTheTraceOfADeadlock() throws Exception {
        Path trace = model.file("t.vcd");
        assertEquals(
                3,
                model.run("--trace", trace, "--set", "missing=1", "--set", "figure=Ω[3:0] " + MappedModel.AWKWARD)
                        .status());

        Invocation viewer = Invocation.of(
                new ProcessBuilder(
                        Programs.require("xvfb-run"), "-a", Programs.require("gtkwave"), "--exit", trace.toString()),
                model.folder());
        String said = viewer.out() + viewer.err();
        assertTrue(said.contains("[0] start time.\n[100000] end time."), said);
        assertFalse(said.matches("(?s).*(Near byte|VCD parse error|Unknown VCD).*"), said);
    }

    @Test
    void aFilterKeepsOnlyTheInstancesItNames() throws IOException {
        model.run(
                "--trace",
                model.file("t.vcd"),
                "--trace",
                model.file("t.json"),
                "--trace-filter",
                "board.core",
                "--trace-filter",
                "*.it*");
        assertEquals(
                Set.of("Main/app/items", "Main/board/core[0]", "Main/board/core[1]"),
                waves(Files.readString(model.file("t.vcd"))).keySet().stream()
                        .map(name -> name.substring(0, name.lastIndexOf('/')))
                        .collect(Collectors.toSet()));
        assertEquals(
                Set.of("app.items", "board.core[0]", "board.core[1]"),
                tracks(model.json("t.json")).keySet().stream()
                        .map(name -> name.split(" ", 2)[0])
                        .collect(Collectors.toSet()));
    }

    @Test
    void traceEventsGiveSlicesCountersAndMarksInMicroseconds() throws IOException {
        model.run("--trace", model.file("t.json"), "--set", "count=2", "--set", "figure=" + MappedModel.AWKWARD);
        Map<String, String> tracks = tracks(model.json("t.json"));
        assertEquals("B:board.task[1]@0.01 E@0.07", tracks.get("board.core[1]"));
        assertEquals("B:use@0.01 E@0.04 B:use@0.04 E@0.07", tracks.get("app.sink"));
        assertEquals("1@0.02 0@0.04", tracks.get("app.items fill"));
        assertEquals("i:start@0.01 i:start@0.02 i:end@0.04 i:end@0.07", tracks.get("transit"));
        assertTrue(tracks.get("board.energy " + MappedModel.AWKWARD).endsWith(" 2.0@0.07"));
    }

    @Test
    void slicesThatAreOpenWhenTheRunEndsAreClosed() throws IOException {
        model.run("--trace", model.file("t.json"), "--until", "25ns");
        assertEquals(
                "B:compute@0.01 B:board.cpu[1].execute@0.01 E@0.025 E@0.025",
                tracks(model.json("t.json")).get("board.task[1]"));
    }

    private String throughGtkwave(Path vcd) throws Exception {
        String fst = model.file("t.fst").toString();
        Invocation there =
                Invocation.of(new ProcessBuilder(Programs.require("vcd2fst"), vcd.toString(), fst), model.folder());
        assertEquals(new Invocation(0, "", ""), there);
        String back = Invocation.of(new ProcessBuilder(Programs.require("fst2vcd"), fst), model.folder())
                .out();
        assertTrue(back.matches("(?s).*\\$timescale\\s+1ps\\s+\\$end.*"), back);
        return back;
    }

    /** For each variable, its changes as nanoseconds=value. */
    private static Map<String, String> waves(String vcd) {
        Deque<String> scopes = new ArrayDeque<>();
        Map<String, String> names = new HashMap<>();
        Map<String, String> waves = new HashMap<>();
        long time = 0;
        boolean defined = false;
        for (String line : vcd.lines().toList()) {
            String[] words = line.split(" ", -1);
            if (words[0].equals("$scope")) {
                scopes.add(words[2]);
            } else if (words[0].equals("$upscope")) {
                scopes.removeLast();
            } else if (words[0].equals("$var")) {
                names.put(words[3], String.join("/", scopes) + "/" + words[4]);
            } else if (line.startsWith("#")) {
                time = Long.parseLong(line.substring(1)) / 1000;
                defined = true;
            } else if (defined && !line.startsWith("$")) {
                String text = words[0].substring(1);
                String value = words.length == 1
                        ? line.substring(0, 1)
                        : line.startsWith("b") ? Long.toString(Long.parseLong(text, 2)) : text;
                waves.merge(names.get(words.length == 1 ? text : words[1]), time + "=" + value, TracesTest::join);
            }
        }
        return waves;
    }

    /** For each named track and each counter, its events in order. */
    private static Map<String, String> tracks(JsonObject trace) {
        Map<JsonElement, String> names = new HashMap<>();
        Map<String, String> tracks = new HashMap<>();
        for (JsonElement element : trace.getAsJsonArray("traceEvents")) {
            JsonObject event = element.getAsJsonObject();
            String phase = event.get("ph").getAsString();
            String name = event.has("name") ? event.get("name").getAsString() : "";
            if (phase.equals("M")) {
                names.put(
                        event.get("tid"),
                        event.getAsJsonObject("args").get("name").getAsString());
                continue;
            }
            String at = "@" + event.get("ts").getAsDouble();
            if (phase.equals("C")) {
                event.getAsJsonObject("args")
                        .asMap()
                        .forEach((series, value) -> tracks.merge(name + " " + series, value + at, TracesTest::join));
            } else {
                tracks.merge(
                        names.get(event.get("tid")), phase + (name.isEmpty() ? "" : ":" + name) + at, TracesTest::join);
            }
        }
        return tracks;
    }

    private static String join(String earlier, String later) {
        return earlier + " " + later;
    }
}
