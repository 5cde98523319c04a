package dev.ortho.examples.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoherenceTest {
    private static final Example MULTIPROCESSOR = new Example("coherence");
    private static final int MISSES = 2;
    private static final int EVICTIONS = 3;
    private static final int TRUE_SHARING = 4;
    private static final int FALSE_SHARING = 5;

    @Test
    void theReportTellsFalseSharingFromTrueAndPaddingCuresIt() {
        List<String> packed = MULTIPROCESSOR.lines("program=FALSE_SHARING");
        List<String> padded = MULTIPROCESSOR.lines("program=PADDED");
        List<String> common = MULTIPROCESSOR.lines("program=TRUE_SHARING");

        assertTrue(total(packed, FALSE_SHARING) >= 4 * 1000, packed.toString());
        assertEquals(0, total(packed, TRUE_SHARING));
        assertEquals(
                "most false sharing: the line at 0x00000000, lost " + total(packed, FALSE_SHARING) + " times",
                packed.get(5));

        // 1,000 words are 125 lines, and the counter's line is fetched and then upgraded. A cache has 64 lines.
        assertEquals(4 * (125 + 2), total(padded, MISSES));
        assertEquals(4 * (125 + 1 - 64), total(padded, EVICTIONS));
        assertEquals("no false sharing", padded.get(5));

        assertTrue(total(common, TRUE_SHARING) >= 4 * 1000, common.toString());
        assertEquals("no false sharing", common.get(5));
    }

    @ParameterizedTest
    @CsvSource({"false, 0s, 4, 1", "false, 300ns, 7, 2", "true, 50ns, 5, 3"})
    void randomTrafficKeepsASingleWriterAndReadsTheLastWrite(boolean linked, String quantum, int cores, int seed) {
        List<String> lines = MULTIPROCESSOR.linesOnAnyScheduler(
                "program=RANDOM",
                "iterations=1500",
                "cacheBytes=512",
                "linked=" + linked,
                "quantum=" + quantum,
                "cores=" + cores,
                "seed=" + seed);

        assertEquals(1500L * cores, total(lines, 1));
        assertTrue(total(lines, EVICTIONS) > 100 && total(lines, TRUE_SHARING) > 100, lines.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if (wanted == State.MODIFIED) recall        | if (wanted == State.MODIFIED && modified[line]) recall | no single writer
            if (modified[line]) useMemory(Command.WRITE | if (modified[line] && holder != requester) useMemory(Command.WRITE | stale read
            """)
    void theRefereeCatchesABrokenProtocol(String right, String wrong, String complaint, @TempDir Path copy)
            throws IOException {
        try (Stream<Path> files = Files.list(Path.of("coherence"))) {
            for (Path file : files.toList()) {
                Files.writeString(
                        copy.resolve(file.getFileName()), Files.readString(file).replace(right, wrong));
            }
        }

        String message = new Example(copy.toString()).failure("program=RANDOM");

        assertTrue(message.lines().findFirst().orElseThrow().contains(complaint), message);
    }

    private static long total(List<String> report, int column) {
        return report.stream()
                .filter(line -> line.startsWith(" "))
                .mapToLong(
                        line -> Long.parseLong(List.of(line.strip().split(" +")).get(column)))
                .sum();
    }
}
