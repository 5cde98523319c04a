package dev.ortho.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Whether time and memory grow in proportion to a model: each kind of size as it usually is, and ten times that. */
final class Growth implements Benchmark {
    private static final String STAGE = """
            struct Token# { int[] data; long sum; }

            long fold#(int[] data) {
              long sum = #;
              for (int x : data) sum = sum * 31 + x;
              return sum;
            }

            process Stage#(port Reader<int> in, port Writer<int> out) {
              Token# token = {new int[8], 0};

              void thread() {
                for (int i = 0; i < 8; i++) {
                  token.data[i] = in.read();
                  if (i % 2 == 0) token.sum += fold#(token.data);
                  out.write((int) token.sum);
                }
              }
            }
            """;

    private static final String ENDS = """
            process Ends(port Writer<int> out, port Reader<int> in) {
              void thread() {
                for (int i = 0; i < 8; i++) out.write(i);
                for (int i = 0; i < 8; i++) print(in.read());
              }
            }
            """;

    private record Cost(double seconds, double mebibytes) {}

    private final Workshop workshop;

    Growth(Workshop workshop) {
        this.workshop = workshop;
    }

    /** No design is cached, so each run checks and compiles its model too. The runs are long, and each is made once. */
    @Override
    public List<Row> measure(Referee referee) throws IOException {
        workshop.run(List.of(workshop.launcher().toString(), "--version"));
        return List.of(
                row(
                        referee,
                        "lines of source",
                        5_000,
                        lines -> List.of(source(lines).toString())),
                row(
                        referee,
                        "processes in a pipeline",
                        20_000,
                        stages -> List.of(Workshop.model("pipeline"), "--set", "count=1", "--set", "stages=" + stages)),
                row(
                        referee,
                        "seconds of PiP's stream",
                        4,
                        seconds -> List.of(
                                "examples/pip",
                                "--set",
                                "input=" + workshop.twoPrograms(seconds),
                                "--set",
                                "output=/dev/null")),
                row(referee, "microseconds of a traced bus", 5_000, this::traced));
    }

    private Row row(Referee referee, String what, int fullSize, IntFunction<List<String>> arguments)
            throws IOException {
        int size = Math.max(2, workshop.scaled(fullSize));
        Cost usual = cost(referee, arguments.apply(size));
        Cost large = cost(referee, arguments.apply(10 * size));
        return new Row(
                "Ten times the " + what + ", new; one run",
                Row.format("%,d: %.2f s, %.0f MiB", size, usual.seconds, usual.mebibytes),
                Row.format("%,d: %.2f s, %.0f MiB", 10 * size, large.seconds, large.mebibytes),
                Row.format(
                        "%.1f times the time and %.1f times the memory",
                        large.seconds / usual.seconds, large.mebibytes / usual.mebibytes),
                Target.atMost(10, "")
                        .verdict(Math.max(large.seconds / usual.seconds, large.mebibytes / usual.mebibytes)));
    }

    private Cost cost(Referee referee, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(workshop.launcher().toString(), "run"));
        command.addAll(arguments);
        Path cache = workshop.emptyCache();
        long start = System.nanoTime();
        workshop.run(referee.weighed(command), cache);
        Cost cost = new Cost((System.nanoTime() - start) / 1e9, referee.peakMebibytes());
        Files.deleteIfExists(trace());
        return cost;
    }

    private Path trace() {
        return workshop.file("growth.json");
    }

    private List<String> traced(int microseconds) {
        return List.of(Workshop.model("bus"), "--set=count=" + microseconds, "--trace=" + trace());
    }

    /** A pipeline in which each stage has declarations of its own. */
    private Path source(int lines) {
        long stages = Math.max(1, lines / (STAGE.lines().count() + 1));
        StringBuilder text = new StringBuilder("import ortho.channels.*;\n" + ENDS);
        StringBuilder netlist = new StringBuilder();
        for (int i = 0; i < stages; i++) {
            text.append(STAGE.replace("#", Integer.toString(i)));
            netlist.append("  Stage" + i + " stage" + i + "(in = link[" + i + "], out = link[" + (i + 1) + "]);\n");
        }
        text.append("behavior Main {\n  Fifo<int> link[" + (stages + 1) + "](capacity = 8);\n")
                .append(netlist);
        return workshop.write("growth.ortho", text + "  Ends ends(out = link[0], in = link[" + stages + "]);\n}\n");
    }
}
