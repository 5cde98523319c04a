package dev.ortho.cli;

import static dev.ortho.cli.Workbench.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ExplainParallelTest {
    /** On one thread the consumer comes to the gate first, and cannot pass before the producer has. */
    private static final String MODEL = """
            interface Value { update void set(long to); eval long get(); }
            medium Cell implements Value {
              long x;
              update void set(long to) { x = to; }
              eval long get() { return x; }
            }
            long churn(long seed) { long y = seed; for (long i = 0; i < 5000000; i++) y = y * 31 + i; return y; }
            process Producer(port Value out) {
              void thread() { delay(2 ns); out.set(churn(1)); }
            }
            process Consumer(port Value in) {
              void thread() { delay(5 ns); print(churn(in.get())); }
            }
            behavior Main { Cell cell; Consumer consumer(in = cell); Producer producer(out = cell); }
            """;

    @TempDir
    Path folder;

    @Test
    void itShowsTheSegmentsWhatHeldTheRunBackAndTheCriticalPath() throws Exception {
        Workbench bench = new Workbench(folder);
        Path picture = bench.path("segments.svg");

        String text = bench.output(
                        "explain", "--parallel", bench.write("m.ortho", MODEL), "--threads", 1, "--picture", picture)
                .replace(folder + File.separator, "");

        assertHas("""
                producer (Producer)
                  segment 0 from the start; then 1
                    no conflict for 1 segment, and 2 ns
                  segment 1 from m.ortho:9:19, after at least 2 ns; the last
                    writes cell.x
                    conflicts with consumer/1
                """, text);
        assertHas("""
                    m.ortho:12:44: 'consumer' waits to use cell.x
                    m.ortho:9:32: 'producer' may get here first
                """, text);
        // The second computation needs the first, so all but the start of the run is on the critical path.
        Matcher bound = Pattern.compile("speed-up at most( +[0-9.]+){6}\n").matcher(text);
        assertTrue(bound.find(), text);
        assertTrue(Double.parseDouble(bound.group(1)) < 2, text);
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(picture.toFile());
        assertHas(
                "consumer/1 conflicts with producer/1", svg.getDocumentElement().getTextContent());
    }

    @Test
    void aPictureIsNotWrittenOverAFileOfAnotherKind() throws IOException {
        Workbench bench = new Workbench(folder);
        Path model = bench.write("m.ortho", MODEL);

        Path notes = bench.write("notes.txt", "kept");
        assertHas("must end in .svg", bench.errors(2, "explain", model, "--picture", notes));
        assertEquals("kept", Files.readString(notes));
        assertHas("one of the model's sources", bench.errors(2, "explain", model, "--picture", model));
        assertEquals(MODEL, Files.readString(model));
    }

    @Test
    void eachPredictionCanBeSwitchedOffWithoutChangingTheResult() throws IOException {
        Workbench bench = new Workbench(folder);
        Path model = bench.write("m.ortho", MODEL.replace("5000000", "50"));
        String expected = bench.output("run", model, "--scheduler", "sequential");

        assertFalse(expected.isEmpty());
        for (String kinds : List.of("none", "all", "time", "conflicts,events", "mapping")) {
            assertEquals(expected, bench.output("run", model, "--scheduler", "out-of-order", "--predict", kinds));
        }
        assertHas("'weather' is not one of none, all", bench.errors(2, "run", model, "--predict", "time,weather"));
    }
}
