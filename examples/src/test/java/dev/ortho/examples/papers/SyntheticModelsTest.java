package dev.ortho.examples.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SyntheticModelsTest {
    @Test
    void eachMultiplierComputesItsPower() {
        List<String> lines = new Example("fmul").linesOnAnyScheduler("instances=5", "multiplications=100000");

        assertEquals(5, lines.size());
        for (int id = 0; id < 5; id++) {
            assertEquals(Math.pow(1 + (id + 1) * 1e-10, 100_000), number(lines.get(id), id + ": "), 1e-11);
        }
    }

    @Test
    void theTreeGivesAFibonacciNumberInTheTimeOfItsLargestLeaf() {
        Example fib = new Example("fib");
        long largestLeaf = (long) Math.ceil(1000 * Math.pow(1.618, 20 - 3));

        assertEquals(List.of("fib(4) = 3 at 0 s, after 31 forks"), fib.lines("n=4"));
        assertEquals(
                List.of("fib(20) = 6765 at " + largestLeaf + " ps, after 7 forks"),
                fib.linesOnAnyScheduler("n=20", "depth=3", "timed=true"));
    }

    @Test
    void theDvdPlayerShowsBothStreamsAtTheirOwnRates() {
        long video = 0;
        long picture = 0;
        for (int frame = 1; frame <= 6; frame++) {
            long slices = 0;
            for (int slice = 0; slice < 4; slice++) {
                slices = 31 * slices + xorshift(xorshift(frame, 180) + picture + slice, 210);
            }
            picture = xorshift(slices, 180);
            video = 31 * video + picture;
        }
        long audio = 0;
        for (int frame = 0; frame < 7; frame++) {
            audio = 31 * audio + xorshift(1_000_000 + frame, 40);
        }

        assertEquals(
                List.of(
                        "audio: 7 frames by 182840 us, digest %016x".formatted(audio),
                        "video: 6 frames by 199800 us, digest %016x".formatted(video)),
                new Example("dvd-player").linesOnAnyScheduler("duration=200ms", "work=40"));
    }

    /** A node adds about 1e-6 in each of its 10 to 1,000 iterations, so a lost token or an idle lane shows. */
    @Test
    void everyTokenPassesThroughItsLane() {
        List<String> lines = new Example("task-graph")
                .linesOnAnyScheduler("lanes=3", "nodes=5", "tokens=10", "work=1000", "capacity=1");

        assertEquals(3, lines.size());
        for (int lane = 0; lane < 3; lane++) {
            double added = number(lines.get(lane), "lane " + lane + ": ") - (45 + 10 * lane);
            assertTrue(added > 10 * 5 * 9e-6 && added < 10 * 5 * 1e-3, lines.get(lane));
        }
    }

    @Test
    void theLedgerSeesThePostingsInTheOrderOfTheirTimes() {
        int[] periods = {1009, 1301, 1709, 2003};
        Map<Integer, Long> postings = new TreeMap<>();
        for (int id = 0; id < periods.length; id++) {
            long state = id + 1L;
            for (int time = periods[id]; time <= 50_000; time += periods[id]) {
                state = xorshift(state, 2 * periods[id]);
                postings.put(time, state);
            }
        }
        long digest = postings.values().stream().reduce(0L, (sum, value) -> 31 * sum + value);

        assertEquals(
                List.of("%s postings, digest %016x".formatted(postings.size(), digest)),
                new Example("shared-medium").linesOnAnyScheduler("duration=50us", "work=2"));
    }

    private static double number(String line, String prefix) {
        assertTrue(line.startsWith(prefix), line);
        return Double.parseDouble(line.substring(prefix.length()));
    }

    private static long xorshift(long seed, int steps) {
        long x = seed;
        for (int i = 0; i < steps; i++) {
            x ^= x << 13;
            x ^= x >>> 7;
            x ^= x << 17;
        }
        return x;
    }
}
