package dev.ortho.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.sweep.Sweep;
import dev.ortho.sweep.SweepResult;
import dev.ortho.sweep.run.SweepFailure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkSweepTest {
    /** A run takes a moment, so that the kill finds some under way. The input of n = 7 is missing. */
    private static final String MODEL = """
            import ortho.io.*;
            import ortho.quantities.*;
            process Job(port TextSource in, port TextSink out, int n, long seed) {
              void work(int cost) {}
              void thread() {
                string line;
                in.readLine(ref line);
                Random random = Random(seed = seed);
                long sum = 0;
                for (int i = 0; i < 6000000; i++) sum += randomBits(ref random) & 1;
                assert(n != 5, "five");
                work(n * line.length + (int) (sum % 7));
                out.writeLine(line + " " + sum);
              }
            }
            architecture Main(int n, long seed) {
              TextInputFile in(path = sourceFolder() + "/" + (n == 7 ? "none" : n % 2 == 0 ? "even" : "odd") + "/in.txt");
              TextOutputFile out(path = "out.txt");
              Job job(in = in, out = out, n = n, seed = seed);
              FirstComeFirstServed cpu;
              annotate end(job.work) with cpu(work = cost * 1 ms);
              constraint quick: latency(beg(job.work), end(job.work), max = 40 ms);
            }
            """;

    private static final int RUNS = 40;

    @TempDir
    Path folder;

    @Test
    void aClusterGivesTheLocalTableEvenIfAWorkerIsKilledHalfway() throws Exception {
        // The path is relative, and the executors work in other folders, so they find only what is shipped.
        Path model = Path.of("").toAbsolutePath().relativize(Files.writeString(folder.resolve("model.ortho"), MODEL));
        Files.writeString(Files.createDirectory(folder.resolve("even")).resolve("in.txt"), "é");
        Files.writeString(Files.createDirectory(folder.resolve("odd")).resolve("in.txt"), "longer");
        Path remote = folder.resolve("remote");
        try (LoopbackCluster cluster = new LoopbackCluster(folder.resolve("home/of/spark"))) {
            cluster.start();
            Process driver = cluster.ortho(
                    "driver",
                    List.of(
                            "sweep",
                            model.toString(),
                            "--vary",
                            "n=1..20",
                            "--replicate",
                            "seed=1,2",
                            "--keep-files",
                            "--output",
                            remote.toString()));
            LoopbackCluster.await("half of the runs", () -> finished(remote) >= RUNS / 2 || !driver.isAlive());
            assertTrue(driver.isAlive(), cluster.log("driver"));
            List<Sockets.Socket> sockets = Sockets.areListed() ? Sockets.of(cluster.processes()) : List.of();
            LoopbackCluster.kill(cluster.workers.get(0));
            assertTrue(finished(remote) < RUNS, "the sweep ended before the kill");
            LoopbackCluster.await("the sweep's end", () -> !driver.isAlive());

            assertEquals(0, driver.exitValue(), cluster.log("driver"));
            assertTrue(cluster.log("driver").contains("simulated " + RUNS + " runs"), cluster.log("driver"));
            assertFalse(cluster.log("driver").contains("Exception"), cluster.log("driver"));
            assertTrue(cluster.executorLog(0).contains("Finished task"), "the killed worker had done nothing");
            assertEquals(Sockets.areListed(), !sockets.isEmpty());
            assertEquals(
                    List.of(),
                    sockets.stream().filter(socket -> !socket.staysOnLoopback()).toList());
        }
        Path local = folder.resolve("local");
        SweepResult result = new Sweep(List.of(model), local)
                .cache(null)
                .vary("n=1..20")
                .replicate("seed=1,2")
                .keepFiles()
                .run();
        assertTrue(
                result.summary().get(1).matches("20 points: \\d+ ok, \\d+ violated, 2 failed"),
                result.summary().toString());
        assertEquals(contents(local), contents(remote));
    }

    @Test
    void theDriverListensOnLoopbackUnlessItIsToldOtherwise() {
        Map<String, String> settings = SparkCluster.settings("local[2]", Map.of());
        assertEquals("127.0.0.1", settings.get("spark.driver.bindAddress"));
        assertEquals("false", settings.get("spark.ui.enabled"));
        assertTrue(assertThrows(SweepFailure.class, () -> SparkCluster.settings("yarn", Map.of()))
                .getMessage()
                .contains("spark.driver.host"));
    }

    private static long finished(Path output) throws IOException {
        Path journal = output.resolve("journal.log");
        return Files.exists(journal)
                ? new String(Files.readAllBytes(journal), StandardCharsets.UTF_8)
                                .lines()
                                .count()
                        - 1
                : 0;
    }

    /** The tables, the page, and every run's files. Only the journal's order may differ. */
    private static Map<Path, String> contents(Path output) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(output)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !file.endsWith("journal.log"))
                    .toList()) {
                contents.put(output.relativize(file), Files.readString(file));
            }
        }
        return contents;
    }
}
