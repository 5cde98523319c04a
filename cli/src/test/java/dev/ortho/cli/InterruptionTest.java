package dev.ortho.cli;

import static dev.ortho.cli.Workbench.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.ortho.simulator.Result;
import dev.ortho.simulator.Scheduler;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptionTest {
    /** It completes `work` once a microsecond, and writes and prints a line for each. */
    private static final String ENDLESS = """
            import ortho.io.*;
            process P(port TextSink log) {
              int hash;
              void thread() {
                for (long i = 1; ; i++) {
                  work: { delay(1 us); for (int j = 0; j < 20000; j++) hash = 31 * hash + j; }
                  log.writeLine("" + i);
                  print(i);
                }
              }
            }
            behavior Main(string log) { TextOutputFile file(path = log); P p(log = file); }
            """;

    private MappedModel model;

    @BeforeEach
    void writeModel(@TempDir Path folder) throws IOException {
        model = new MappedModel(folder);
        Files.writeString(model.source(), ENDLESS);
    }

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @Test
    void aSignalLeavesEveryFileCompleteUpToThatPoint() throws Exception {
        Path printed = model.file("printed");
        Process process = Invocation.jvm(
                        model.file("cache"),
                        "run",
                        model.source(),
                        "--set",
                        "log=" + model.file("log"),
                        "--report",
                        model.file("r.json"),
                        "--trace",
                        model.file("t.json"),
                        "--trace",
                        model.file("t.vcd"))
                .redirectOutput(printed.toFile())
                .redirectError(model.file("errors").toFile())
                .start();
        try {
            while (Files.size(printed) == 0 && process.isAlive()) {
                Thread.sleep(20);
            }
            // Java treats this signal as it does Ctrl-C, which a process that a build has started may ignore.
            process.destroy();
            assertEquals(128 + 15, process.waitFor());
        } finally {
            process.destroyForcibly();
        }

        assertHas("error: the run was cancelled\n", Files.readString(model.file("errors")));
        assertEquals(Files.readString(model.file("log")), Files.readString(printed));
        assertFilesAgree();
    }

    @ParameterizedTest
    @EnumSource(names = {"SYNCHRONOUS", "OUT_OF_ORDER"})
    void soDoesAnInterruptOnSeveralThreads(Scheduler scheduler) throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Result result = simulation()
                .scheduler(scheduler)
                .output(printed)
                .onProgress(summary -> interruptIf(printed.size() > 0))
                .run();

        assertTrue(Thread.interrupted());
        assertEquals(Result.Status.INTERRUPTED, result.status());
        assertEquals(Files.readString(model.file("log")), printed.toString(StandardCharsets.UTF_8));
        assertFilesAgree();
    }

    @Test
    void soDoesOneWhileNobodyReadsTheOutput() throws IOException {
        CompletableFuture<Void> stuck = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        OutputStream fullPipe = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                stuck.complete(null);
                released.join();
                throw new IOException("Broken pipe");
            }
        };
        try {
            Result result = simulation()
                    .scheduler(Scheduler.SEQUENTIAL)
                    .output(fullPipe)
                    .onProgress(summary -> interruptIf(stuck.isDone()))
                    .run();

            assertTrue(Thread.interrupted());
            assertEquals(Result.Status.INTERRUPTED, result.status());
            assertFilesAgree();
        } finally {
            released.complete(null);
        }
    }

    @Test
    void anInterruptBeforeTheRunTouchesNoFile() throws IOException {
        Files.writeString(model.file("r.json"), "earlier");
        Thread.currentThread().interrupt();
        Result result = simulation().run();

        assertTrue(Thread.interrupted());
        assertEquals(Result.Status.INTERRUPTED, result.status());
        assertEquals("earlier", Files.readString(model.file("r.json")));
        assertFalse(Files.exists(model.file("t.vcd")));
    }

    private static void interruptIf(boolean due) {
        if (due) {
            Thread.currentThread().interrupt();
        }
    }

    private Simulation simulation() {
        return new Simulation(List.of(model.source()))
                .set("log", model.file("log").toString())
                .threads(2)
                .cache(null)
                .errors(OutputStream.nullOutputStream())
                .report(model.file("r.json"))
                .trace(model.file("t.json"))
                .trace(model.file("t.vcd"));
    }

    /** The run may end between an action and its line. */
    private void assertFilesAgree() throws IOException {
        JsonObject report = model.json("r.json");
        assertEquals("cancelled", report.get("ending").getAsString());
        long completed = report.getAsJsonArray("actions")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("duration")
                .get("count")
                .getAsLong();
        long lines = Files.readAllLines(model.file("log")).size();
        assertTrue(
                lines > 0 && (completed == lines || completed == lines + 1),
                completed + " actions, " + lines + " lines");

        List<JsonObject> events = model.json("t.json").getAsJsonArray("traceEvents").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        assertEquals(
                completed,
                events.stream()
                        .filter(event -> event.get("ph").getAsString().equals("E") && !event.has("args"))
                        .count());

        List<String> waves = Files.readAllLines(model.file("t.vcd"));
        assertEquals("b" + Long.toBinaryString(completed), last(waves, "b").split(" ", -1)[0]);
        assertEquals("#" + report.get("time").getAsLong(), last(waves, "#"));
    }

    private static String last(List<String> lines, String start) {
        return lines.stream()
                .filter(line -> line.startsWith(start))
                .reduce((one, next) -> next)
                .orElseThrow();
    }
}
