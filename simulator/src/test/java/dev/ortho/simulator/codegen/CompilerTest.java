package dev.ortho.simulator.codegen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Designs;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Scheduler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Properties of the generated code that no model's output shows. */
class CompilerTest {
    private static final String STAGES = """
            struct Packet { int[] data; }
            process Source(port Writer<Packet> out) { void thread() { Packet p; p.data = new int[4]; out.write(p); } }
            process Stage(port Reader<Packet> in, port Writer<Packet> out) {
              void thread() { Packet p = in.read(); p.data[0]++; out.write(p); }
            }
            process Sink(port Reader<Packet> in) { void thread() { print(in.read().data[0]); } }
            """;
    private static final String PIPELINE = STAGES + """
            behavior Main {
              Fifo<Packet> link[51](capacity = 2);
              Source source(out = link[0]);
              Stage stage[i : 50](in = link[i], out = link[i + 1]);
              Sink sink(in = link[50]);
            }
            """;

    @Test
    void instancesThatAreTreatedAlikeShareAClass() {
        Image image = compile(PIPELINE, Scheduler.SEQUENTIAL);
        assertEquals(
                4, image.parts().stream().map(Image.Part::className).distinct().count());
    }

    @Test
    void aTokenThatIsPassedOnIsNeverCopied() {
        assertFalse(copies(compile(PIPELINE, Scheduler.SEQUENTIAL)));
        assertFalse(copies(compile(PIPELINE, Scheduler.OUT_OF_ORDER)));
        assertTrue(copies(
                compile(PIPELINE.replace("out.write(p); }\n", "out.write(p); print(p); }\n"), Scheduler.SEQUENTIAL)));
    }

    @Test
    void aLocalThatOnlyLooksIsNoCopy() {
        String model = """
                const int[] A = {1}; const int[] B = {2};
                process P(bool c) { void thread() { int[] table = c ? A : B; %s print(table[0]); } }
                behavior Main { P p(c = true); }
                """;
        assertFalse(copies(compile(model.replace("%s", ""), Scheduler.SEQUENTIAL)));
        assertTrue(copies(compile(model.replace("%s", "table[0]++;"), Scheduler.SEQUENTIAL)));
    }

    @Test
    void aFifoIsARingOnlyBetweenOneWriterAndOneReader() {
        Image image = compile(STAGES + """
                behavior Main {
                  Fifo<Packet> merged(capacity = 2);
                  Fifo<Packet> single(capacity = 2);
                  Source source[2](out = merged);
                  Stage stage(in = merged, out = single);
                  Sink sink(in = single);
                }
                """, Scheduler.OUT_OF_ORDER);
        assertEquals(
                List.of("single"),
                image.parts().stream()
                        .filter(part -> part.ring() != null)
                        .map(Image.Part::path)
                        .toList());
        assertEquals(List.of(List.of(2, 3, 4)), image.domains());
    }

    @Test
    void autoIsParallelOnlyIfSeveralProcessesCompute() {
        String model = """
                process P { void thread() { long sum = 0; for (int i = 0; i < 100000000; i++) sum += i; print(sum); } }
                behavior Main { P p[%s]; }
                """;
        assertEquals(Image.Target.SEQUENTIAL, compile(PIPELINE, Scheduler.AUTO).target());
        assertEquals(
                Image.Target.SEQUENTIAL,
                compile(model.replace("%s", "2").replace("100000000", "8"), Scheduler.AUTO)
                        .target());
        assertEquals(
                Image.Target.SEQUENTIAL,
                compile(model.replace("%s", "1"), Scheduler.AUTO).target());
        assertEquals(
                Image.Target.ADAPTIVE,
                compile(model.replace("%s", "2"), Scheduler.AUTO).target());
    }

    @Test
    void anImageReadsBackWhole() throws IOException {
        byte[] stored = bytes(Designs.compile(Designs.of(PIPELINE), Optimization.MC, Scheduler.OUT_OF_ORDER));
        assertArrayEquals(stored, bytes(Image.read(new ByteArrayInputStream(stored))));
        stored[7]++;
        assertThrows(IOException.class, () -> Image.read(new ByteArrayInputStream(stored)));
    }

    private static Image compile(String model, Scheduler scheduler) {
        return Designs.compile(Designs.of(model), Optimization.FULL, scheduler);
    }

    /** Whether any class names one of the helpers that copy a value. */
    private static boolean copies(Image image) {
        return image.classes().stream()
                .map(file -> new String(file.code(), StandardCharsets.ISO_8859_1))
                .anyMatch(code -> code.contains("copy$") || code.contains("overwrite$"));
    }

    private static byte[] bytes(Image image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        image.write(bytes);
        return bytes.toByteArray();
    }
}
