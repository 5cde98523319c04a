package dev.ortho.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefineTest {
    /** Two workers of 1,000 cycles each send 10 ints to one sink, which takes 100 cycles for each message. */
    private static final String BEHAVIOR = """
            package demo;

            import ortho.channels.*;

            struct Packet { long stamp; int[] words; }

            process Worker(port Writer<Packet> out, int words) {
              void work(int amount) {}
              void thread() { work(100); out.write({0, new int[words]}); }
            }

            process Sink(port Reader<Packet>[] in) {
              void thread() {
                for (int i = 0; i < in.length; i++) { in[i].read(); absorb: {} }
                print(now());
              }
            }

            behavior Main(int words = 10, string home = sourceFolder() /* (sic */) {
              Fifo<Packet> link[2](capacity = 1);
              Worker worker[i : 2](out = link[i], words = words);
              Sink sink(in = link);
            }
            """;

    private static final String DECISIONS = """
            format = 1
            element cpu = Cpu(period = 1 ns)   # shared
            element engine = Accelerator(period = 10 ns, speedUp = 10)
            place worker = cpu
            place * = engine
            cost worker.work = 10 * amount
            cost sink.absorb = 100
            schedule cpu = FirstComeFirstServed(switchCost = 50 ns)
            bus main = MessageBus(period = 10 ns, widthBytes = 4)
            """;

    @TempDir
    private Path folder;

    @TempDir
    private Path cache;

    @Test
    void eachCallWritesTheNextLevelWhoseTimeFollowsFromTheDecisions() throws IOException {
        write(BEHAVIOR, DECISIONS);
        for (String level : List.of("architecture", "scheduled", "network")) {
            Invocation refined = ortho("refine", folder);
            assertEquals(0, refined.status(), refined.err());
            assertTrue(refined.err().startsWith("wrote " + folder.resolve(level + "-level.ortho")), refined.err());
        }

        assertEquals("0 s\n", timeOf("Main"));
        assertEquals((1000 + 2 * 100) + " ns\n", timeOf("Architecture"));
        assertEquals((2 * (50 + 1000) + 100) + " ns\n", timeOf("Scheduled"));
        assertEquals((2 * (50 + 1000) + 10 * (1 + (8 + 40) / 4) + 100) + " ns\n", timeOf("Network"));
        assertEquals(BEHAVIOR, Files.readString(folder.resolve("demo.ortho")));
        assertTrue(Files.readString(folder.resolve("network-level.ortho"))
                .contains("  for (i : 2) map spec.worker[i].work to platform.cpu.task[i].compute(10 * amount);\n"));
        assertTrue(ortho("refine", folder).err().contains("every level has its file"));
    }

    @Test
    void channelsWaitForEachOtherOnOneBusButNotOnTwo() throws IOException {
        String twoCpus =
                DECISIONS.replace("element cpu", "element cpu[2]").replace("worker = cpu", "worker[k] = cpu[k]")
                        + "size link = 396\n";
        write(BEHAVIOR, twoCpus);
        assertEquals(0, ortho("refine", folder, "--to", "network").status());
        assertEquals((1050 + 2 * 1000 + 100) + " ns\n", timeOf("Network"));

        write(BEHAVIOR, twoCpus + "bus side = MessageBus\nroute link[1] = side\n");
        assertEquals(0, ortho("refine", folder, "--to", "network", "--force").status());
        assertEquals((1050 + 1000 + 2 * 100) + " ns\n", timeOf("Network"));
    }

    @Test
    void anEditedLevelIsReplacedOnlyByForce() throws IOException {
        write(BEHAVIOR, DECISIONS);
        Path level = Files.writeString(folder.resolve("architecture-level.ortho"), "half an edit");

        Invocation refused = ortho("refine", folder, "--to", "architecture");

        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("--force"), refused.err());
        assertEquals("half an edit", Files.readString(level));
    }

    @Test
    void decisionsMayLieElsewhereAndBeSavedByWindows(@TempDir Path elsewhere) throws IOException {
        write(BEHAVIOR.replace("Sink sink(", "if (endsWith(home, \"" + folder.getFileName() + "\")) Sink sink("), "");
        Path decisions = Files.writeString(
                elsewhere.resolve("fast.decisions"), DECISIONS.replace("\n", "\r\n"), StandardCharsets.UTF_16);

        Invocation refined = ortho("refine", folder, "--decisions", decisions);

        assertEquals(0, refined.status(), refined.err());
        assertEquals(
                "1200 ns\n",
                ortho("run", folder, elsewhere, "--top", "Architecture").out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            format = 1           | format = 2          | 1:10: error: decisions of format 2 need a later release
            place worker         | plaec worker        | 4:1: error: there is no decision 'plaec'; did you mean 'place'?
            place worker         | place wroker        | 4:7: error: there is no process at 'wroker'; did you mean 'worker'?
            worker = cpu         | worker on cpu       | 4:1: error: a decision reads KIND SUBJECT = VALUE
            worker = cpu         | worker = cpu[0]     | 4:16: error: 'cpu' is not an array
            * = engine           | * = engnie          | 5:11: error: there is no element 'engnie'; did you mean 'engine'?
            place * = engine     | #                   | 4:7: error: no element is chosen for 'sink'
            place *              | place worker[1]     | 5:7: error: earlier 'place' lines already cover 'worker[1]'
            10 * amount          | 10 * amuont         | 6:25: error:
            sink.absorb          | sink.absrob         | 7:11: error:
            period = 1 ns        | peroid = 1 ns       | 2:19: error:
            FirstComeFirstServed | Lottery             | 8:16: error: there is no policy 'Lottery'
            switchCost = 50 ns   | switchCost = 50     | 8:50: error:
            schedule cpu         | schedule engine     | 8:10: error: 'engine' is not a Cpu
            schedule cpu         | #                   | 2:9: error: 2 processes share 'cpu', so it needs a policy
            bus main             | #                   | the network level needs a line such as 'bus main
            """)
    void aFaultyDecisionIsShownWhereItIsAndNothingIsWritten(String right, String wrong, String error)
            throws IOException {
        write(BEHAVIOR, DECISIONS.replace(right, wrong));

        Invocation refused = ortho("refine", folder, "--to", "network");

        assertEquals(2, refused.status(), refused.err());
        assertTrue(
                refused.err().contains(error.contains("error:") ? "ortho.decisions:" + error : error), refused.err());
        assertFalse(Files.exists(folder.resolve("network-level.ortho")));
    }

    private void write(String behavior, String decisions) throws IOException {
        Files.writeString(folder.resolve("demo.ortho"), behavior);
        Files.writeString(folder.resolve("ortho.decisions"), decisions);
    }

    private String timeOf(String top) {
        Invocation run = ortho("run", folder, "--top", top);
        assertEquals(0, run.status(), run.err());
        return run.out();
    }

    private Invocation ortho(Object... arguments) {
        return Invocation.of(cache, arguments);
    }
}
