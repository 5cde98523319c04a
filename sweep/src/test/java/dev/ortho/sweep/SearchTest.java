package dev.ortho.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
    /** Four stages each get 1 to 4 units, and share a bus of one of five kinds: 1,280 points. Kind 0 never works. */
    private static final String MODEL = """
            const int[] WORK = {360, 132, 84, 228};
            const int[] PRICE = {7, 3, 2, 5};
            const int[] BUS_DELAY = {0, 90, 11, 47, 60};
            const int[] BUS_PRICE = {0, 1, 13, 4, 6};
            enum Bus { NONE, SERIAL, CROSSBAR, RING, MESH }
            process P(int[] units, Bus bus) {
              void thread() {
                assert(bus != Bus.NONE, "no bus");
                int price = BUS_PRICE[(int) bus];
                delay(BUS_DELAY[(int) bus] * 1 ns);
                for (int i = 0; i < 4; i++) {
                  delay(WORK[i] / units[i] * 1 ns);
                  price += PRICE[i] * units[i];
                }
                measure("price", price);
              }
            }
            behavior Main(int[] units, Bus bus) { P p(units = units, bus = bus); }
            """;

    private Bench bench;

    @BeforeEach
    void writeModel(@TempDir Path folder) throws IOException {
        bench = new Bench(folder, MODEL);
    }

    /** Half of the points at random would hold all 35 of the front's about once in 2^35 tries. */
    @Test
    void halfOfTheSpaceIsEnoughToFindTheTrueFront() throws IOException {
        Set<String> truth = trueFront();
        assertEquals(35, truth.size());
        for (int seed = 1; seed <= 3; seed++) {
            bench.complete(search(640).seed(seed));
            assertEquals(640, bench.rows().size());
            assertEquals(truth, front(), "seed " + seed);
        }
    }

    @Test
    void aSearchFollowsItsSeedAndResumesWhereItWas() throws IOException {
        assertEquals(30, bench.complete(search(30)).simulated());
        assertEquals(40, bench.complete(search(70)).simulated());
        String resumed = bench.csv();
        assertEquals(70, bench.complete(search(70).restart().threads(1)).simulated());
        assertEquals(resumed, bench.csv());
        bench.complete(search(70).seed(2));
        assertNotEquals(resumed, bench.csv());
    }

    @Test
    void aContinuousRangeIsSearchedUpToItsBound(@TempDir Path folder) throws IOException {
        Bench line = new Bench(folder, Bench.MODEL);
        line.complete(line.sweep()
                .vary("x=0..100")
                .maximize("p:y")
                .require("x<=30")
                .search(120)
                .population(8));
        double best = line.numbers("x")[line.column("pareto").indexOf("true")];
        assertTrue(best > 29 && best <= 30, "x = " + best);
    }

    @Test
    void aMisspeltObjectiveEndsTheSearchAfterOneGeneration() {
        SweepResult result = search(500).minimize("p:prise").run();
        assertTrue(result.message().endsWith("did you mean 'p:price'?"), result.message());
        assertTrue(result.simulated() <= 24);
    }

    private Sweep search(int budget) {
        return bench.sweep()
                .vary("units[0..3]=1..4")
                .vary("bus=NONE,SERIAL,CROSSBAR,RING,MESH")
                .minimize("p:price")
                .minimize("time")
                .require("time<=600ns")
                .search(budget);
    }

    private Set<String> front() throws IOException {
        return bench.rows().stream()
                .filter(row -> row.get("pareto").equals("true"))
                .map(row -> row.get("p:price") + " " + Math.round(Double.parseDouble(row.get("time (s)")) * 1e9))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** By listing the space here, with no simulation: each price at which the best time so far falls. */
    private static Set<String> trueFront() {
        int[] work = {360, 132, 84, 228};
        int[] prices = {7, 3, 2, 5};
        TreeMap<Integer, Integer> bestTimes = new TreeMap<>();
        for (int[] bus : new int[][] {{90, 1}, {11, 13}, {47, 4}, {60, 6}}) {
            for (int choice = 0; choice < 256; choice++) {
                int time = bus[0];
                int price = bus[1];
                for (int i = 0; i < 4; i++) {
                    int units = 1 + ((choice >> (2 * i)) & 3);
                    time += work[i] / units;
                    price += prices[i] * units;
                }
                bestTimes.merge(price, time, Math::min);
            }
        }
        Set<String> front = new TreeSet<>();
        int best = 601;
        for (Map.Entry<Integer, Integer> point : bestTimes.entrySet()) {
            if (point.getValue() < best) {
                best = point.getValue();
                front.add(point.getKey() + " " + best);
            }
        }
        return front;
    }
}
