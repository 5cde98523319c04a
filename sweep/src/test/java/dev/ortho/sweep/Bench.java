package dev.ortho.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A model in a folder, and the results of its sweeps. */
final class Bench {
    /** It takes a * step, has the figure a + 10 b + x, and misbehaves as its mode says. */
    static final String MODEL = """
            enum Mode { FINE, ASSERT, HANG, SPIN }
            process P(int a, int b, double x, time step, Mode mode, string text, int[] list) {
              void thread() {
                delay(a * step);
                assert(mode != Mode.ASSERT, text);
                await (mode != Mode.HANG; ; ) {}
                while (mode == Mode.SPIN) {}
                int digits = 0;
                for (int i = 0; i < list.length; i++) digits = 10 * digits + list[i];
                measure("y", a + 10 * b + x);
                measure("digits", digits);
              }
            }
            behavior Main(int a = 1, int b = 0, double x = 0, time step = 1 ms, Mode mode = Mode.FINE, string text = "",
                int[] list = {}, int copies = 0, bool flag = false) {
              P p(a = a, b = b, x = x, step = step, mode = mode, text = text, list = list);
              P more[copies](a = a, b = b, x = x, step = step, mode = mode, text = text, list = list);
            }
            behavior Other(int a = 1, int c = 0) {
              P p(a = 2 * a, b = c, x = 0, step = 1 ms, mode = Mode.FINE, text = "", list = {});
            }
            """;

    final Path folder;
    final Path model;
    final Path output;
    final List<String> notes = new ArrayList<>();

    Bench(Path folder, String text) throws IOException {
        this.folder = folder;
        model = Files.writeString(folder.resolve("model.ortho"), text);
        output = folder.resolve("out");
    }

    Sweep sweep() {
        return new Sweep(List.of(model), output).cache(null).threads(2).onNote(notes::add);
    }

    SweepResult complete(Sweep sweep) {
        SweepResult result = sweep.run();
        assertEquals(SweepResult.Status.COMPLETED, result.status(), result.message());
        return result;
    }

    String refusal(Sweep sweep) {
        SweepResult result = sweep.run();
        assertEquals(SweepResult.Status.INVALID, result.status(), result.message());
        return result.message().replace(folder + folder.getFileSystem().getSeparator(), "");
    }

    String csv() throws IOException {
        return Files.readString(output.resolve("results.csv"));
    }

    List<CSVRecord> rows() throws IOException {
        return CSVParser.parse(csv(), CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
    }

    List<String> column(String name) throws IOException {
        return rows().stream().map(row -> row.get(name)).toList();
    }

    double[] numbers(String name) throws IOException {
        return column(name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    JsonObject json() throws IOException {
        return JsonParser.parseString(Files.readString(output.resolve("results.json")))
                .getAsJsonObject();
    }
}
