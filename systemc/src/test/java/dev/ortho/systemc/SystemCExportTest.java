package dev.ortho.systemc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.library.StandardLibrary;
import dev.ortho.simulator.Optimization;
import dev.ortho.simulator.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is written, and what is refused. The conformance module builds and runs exports. */
class SystemCExportTest {
    private static final String PIPELINE = """
            import ortho.channels.*;
            const int COUNT = 3;
            struct Frame { byte[] pixels; }
            /** Makes the frames. */
            process Camera(port Writer<Frame> out) {
              void thread() {
                for (int i = 0; i < COUNT; i++) {
                  Frame frame = {new byte[0x100]};
                  out.write(frame);
                }
              }
            }
            daemon process Screen(port Reader<Frame> in) {
              void thread() {
                while (true) {
                  Frame frame = in.read();
                  byte[] pixels = frame.pixels;
                  print(pixels.length + frame.pixels.length);
                }
              }
            }
            behavior Main(int n = 1) {
              Fifo<Frame> link[n](capacity = 2);
              Camera camera[i : n](out = link[i]);
              Screen screen[i : n](in = link[i]);
            }
            """;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

    @Test
    void theCodeKeepsTheModelsNamesAndComments() throws IOException {
        succeed(export(PIPELINE));

        assertHas("processes/Camera.h", "/** Makes the frames. */\nclass Camera : public Process {");
        assertHas("processes/Camera.h", "for (Int i = 0; i < COUNT; i++) {");
        assertHas("processes/Camera.h", "newArray<Byte>(0x100)");
    }

    @Test
    void aValueIsMovedAtItsLastUseAndOnlyLookedAtElsewhere() throws IOException {
        succeed(export(PIPELINE));

        assertHas("processes/Camera.h", "out->write(std::move(frame));");
        assertHas("media/Fifo.h", "slots[slot] = std::move(value);");
        assertHas("processes/Screen.h", "const Array<Byte>& pixels = frame.pixels;");
    }

    @Test
    void eachLevelLeavesLessOfTheExclusion() throws IOException {
        List<List<Boolean>> left = new ArrayList<>();
        for (Optimization level : Optimization.values()) {
            succeed(export("""
                    interface Lock {}
                    interface Counter { update void add(); }
                    medium Tally implements Counter, Lock {
                      int sum = 0;
                      update void add() { await (sum < 9; this.Lock; this.Lock) sum++; }
                    }
                    process P(port Counter counter) { void thread() { counter.add(); } }
                    behavior Main { Tally tally; P p[2](counter = tally); }
                    """).optimization(level));
            String tally = text("media/Tally.h");
            left.add(List.of(
                    text("../model.h").contains("processCentric */ true"),
                    tally.contains("awaitEntry"),
                    tally.contains("Hold")));
        }

        assertEquals(
                List.of(
                        List.of(true, true, true),
                        List.of(false, true, true),
                        List.of(false, false, true),
                        List.of(false, false, false)),
                left);
    }

    @Test
    void aRegularArrayIsALoopWhateverItsLength() throws IOException {
        succeed(export(PIPELINE).set("n", "5000"));

        assertHas("../model.h", "for (int i = 0; i < 5000; i++) camera[i].out = &link[i];");
        assertTrue(text("../model.h").lines().count() < 50);
    }

    @Test
    void exportingAgainRemovesWhatIsStaleAndKeepsTheUsersFiles() throws IOException {
        succeed(export(PIPELINE));
        Files.writeString(folder.resolve("out/model/processes/Mine.h"), "// Mine");

        succeed(export(PIPELINE.replace("Screen", "Panel")));

        assertFalse(Files.exists(folder.resolve("out/model/processes/Screen.h")));
        assertHas("processes/Panel.h", "class Panel");
        assertEquals("// Mine", text("processes/Mine.h"));
    }

    @Test
    void aFileOfTheUsersIsNeverOverwritten() throws IOException {
        Path mine =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("main.cpp"), "// Mine");

        assertRefused(export(PIPELINE), "main.cpp' was not written by an export");

        assertEquals("// Mine", Files.readString(mine));
        assertFalse(Files.exists(folder.resolve("out/ortho.h")));
    }

    @Test
    void aFolderThatCannotBeMadeIsOneLine() throws IOException {
        Files.writeString(folder.resolve("out"), "");

        Result result = export(PIPELINE).writeTo(folder.resolve("out"));

        assertEquals(Result.Status.FAILED, result.status());
        assertTrue(result.message().matches("error: cannot write to '.*out': .*"), result.message());
    }

    @Test
    void anInvalidModelWritesNothing() throws IOException {
        assertRefused(export("process P { void thread() { x = 1; } }"), "model.ortho:1:29: error");

        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void portsOfTheTopNeedNativeChannelsAndMustBeSingle() throws IOException {
        String model = "import ortho.channels.*;\nbehavior Open(port Reader<int> in) {}";

        assertRefused(
                export(model),
                "model.ortho:2:32: error: nothing binds the port 'in' of 'Open'; with --native-channels");
        assertRefused(
                export(model.replace("> in", ">[] in")).nativeChannels(true), "the port array 'in' has no length");
    }

    @Test
    void aFifoThatAGuardWatchesStaysAsItIsWithAWarning() throws IOException {
        succeed(export("""
                import ortho.channels.*;
                daemon process P(port FillLevel level) { void thread() { await (level.size() > 0; ; ) {} } }
                behavior Main { Fifo<int> watched(capacity = 1); Fifo<int> plain(capacity = 1); P p(level = watched); }
                """).nativeChannels(true));

        assertEquals(
                List.of("'watched' does not become an sc_fifo, because an 'await' outside it refers to it"),
                errors.toString(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.contains("warning"))
                        .map(line -> line.replaceAll(".*warning: ", ""))
                        .toList());
        assertFalse(text("media/Fifo.h").contains("NativeFifo"));
        assertHas("media/Fifo_2.h", "NativeFifo<T> channel;");
    }

    @Test
    void theRunTimeSupportHasEveryNativeFunctionOfTheLibrary() {
        String support = String.join("", Resources.runtime().values());
        // Two are not calls in C++, and two are only for the parallel engine.
        Set<String> neverCalled = Set.of("assert", "sourceFolder", "dispatch", "collect");

        List<String> natives = Stream.of("ortho.lang", "ortho.io", "ortho.channels")
                .flatMap(name -> StandardLibrary.sources(name).stream())
                .filter(file -> !file.name().contains("Stamped"))
                .flatMap(file -> Pattern.compile("(?m)^(?:private )?native \\S+ (\\w+)")
                        .matcher(file.text())
                        .results())
                .map(match -> match.group(1))
                .toList();

        assertTrue(natives.size() > 80);
        assertEquals(
                List.of(),
                natives.stream()
                        .filter(name -> !neverCalled.contains(name) && !support.contains(" " + name + "("))
                        .toList());
    }

    private SystemCExport export(String model) throws IOException {
        return new SystemCExport(List.of(Files.writeString(folder.resolve("model.ortho"), model))).errors(errors);
    }

    private void succeed(SystemCExport export) {
        Result result = export.writeTo(folder.resolve("out"));
        assertEquals(Result.Status.COMPLETED, result.status(), result.message());
    }

    private void assertRefused(SystemCExport export, String complaint) {
        Result result = export.writeTo(folder.resolve("out"));
        assertEquals(Result.Status.INVALID, result.status());
        assertTrue(result.message().contains(complaint), result.message());
    }

    private String text(String file) throws IOException {
        return Files.readString(folder.resolve("out/model").resolve(file));
    }

    private void assertHas(String file, String part) throws IOException {
        assertTrue(text(file).contains(part), text(file));
    }
}
