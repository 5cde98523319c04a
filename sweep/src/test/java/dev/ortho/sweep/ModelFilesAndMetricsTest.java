package dev.ortho.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFilesAndMetricsTest {
    @TempDir
    Path folder;

    @Test
    void pointsNeverShareAnOutputFileAndRunAgainIfTheirInputChanges() throws IOException {
        Bench bench = new Bench(folder, """
                import ortho.io.*;
                process Copy(port TextSource in, port TextSink out, port TextSink other, int n) {
                  void thread() {
                    string line;
                    in.readLine(ref line);
                    out.writeLine(line + n);
                    other.writeLine("other");
                    print("said " + n);
                  }
                }
                behavior Main(int n) {
                  TextInputFile in(path = sourceFolder() + (n < 3 ? "/in.txt" : "/steady.txt"));
                  TextOutputFile out(path = sourceFolder() + "/out.txt");
                  TextOutputFile other(path = sourceFolder() + "/below/out.txt");
                  Copy copy(in = in, out = out, other = other, n = n);
                }
                """);
        Files.writeString(folder.resolve("in.txt"), "old");
        Files.writeString(folder.resolve("steady.txt"), "steady");
        bench.complete(bench.sweep().vary("n=1..3"));
        assertFalse(Files.exists(bench.output.resolve("files")));
        assertEquals(3, bench.complete(bench.sweep().vary("n=1..3").keepFiles()).simulated());
        Files.writeString(folder.resolve("in.txt"), "newer");
        assertEquals(2, bench.complete(bench.sweep().vary("n=1..3").keepFiles()).simulated());
        assertEquals(List.of("'" + folder + "/in.txt' has changed, so the points that read it run again"), bench.notes);
        List<String> contents = new ArrayList<>();
        for (String files : bench.column("files")) {
            for (String name : List.of("out.txt", "2-out.txt", "stdout.txt")) {
                contents.add(Files.readString(bench.output.resolve(files).resolve(name))
                        .strip());
            }
        }
        assertEquals(
                List.of("newer1", "other", "said 1", "newer2", "other", "said 2", "steady3", "other", "said 3"),
                contents);
        assertFalse(Files.exists(folder.resolve("out.txt")));
    }

    /** Two jobs of 3 ms come at once. On one core the second ends at 6 ms; on two, both end at 3 ms. */
    @Test
    void metricsAreThoseOfTheReportUnderEachAssignmentAndPolicy() throws IOException {
        Bench bench = new Bench(folder, """
                import ortho.channels.*;
                import ortho.quantities.*;
                process Job(port Writer<int> out) { void run() {} void thread() { run(); out.write(1); } }
                architecture Main(int core, Policy policy) {
                  Fifo<int> done(capacity = 4);
                  Job job[2](out = done);
                  Scheduler cpu[2](policy = policy);
                  annotate end(job[0].run) with cpu[0](work = 3 ms, priority = 2);
                  annotate end(job[1].run) with cpu[core](work = 3 ms, priority = 1);
                  constraint urgent: latency(beg(job[1].run), end(job[1].run), max = 4 ms);
                }
                """);
        Supplier<Sweep> sweep =
                () -> bench.sweep().vary("core=0,1").vary("policy=FIRST_COME_FIRST_SERVED,PREEMPTIVE_PRIORITY");
        bench.complete(
                sweep.get().minimize("sum(cpu*:utilization)").minimize("core").metric("cpu[0]:waiting"));
        assertEquals(List.of("violated", "ok", "ok", "ok"), bench.column("status"));
        assertEquals(List.of("0.006", "0.003", "0.003", "0.003"), bench.column("urgent:max (s)"));
        assertEquals(List.of("1", "1", "2", "2"), bench.column("sum(cpu*:utilization)"));
        assertEquals(List.of("0.003", "0.003", "0", "0"), bench.column("cpu[0]:waiting (s)"));
        assertEquals(List.of("false", "true", "false", "false"), bench.column("pareto"));
        assertTrue(bench.column("reason").get(0).contains("constraint 'urgent' is violated in 1 of 1"));

        assertEquals(
                4,
                bench.complete(sweep.get().metric("*:written").metric("job[0].run:duration.max"))
                        .simulated());
        assertEquals(List.of("2", "2", "2", "2"), bench.column("done:written"));
        assertEquals(List.of("0.003", "0.006", "0.003", "0.003"), bench.column("job[0].run:duration.max (s)"));
    }
}
