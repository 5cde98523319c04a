package dev.ortho.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SmallExamplesTest {
    private record Run(Result result, List<String> lines) {}

    @Test
    void theConsumerSetsThePaceAndGetsEachProducersItemsInOrder() {
        Run run = run("producer-consumer", Map.of("producers", "3", "capacity", "1"));

        assertEquals(Result.Status.COMPLETED, run.result.status(), run.result.message());
        int[] next = new int[3];
        for (int k = 1; k <= run.lines.size(); k++) {
            String line = run.lines.get(k - 1);
            int producer = line.charAt(line.length() - 1) - '0';
            assertEquals((3 + 5 * k) + " us: consumed item " + next[producer]++ + " of producer " + producer, line);
        }
        assertArrayEquals(new int[] {4, 4, 4}, next);
    }

    @Test
    void carefulPhilosophersAllEatButNeverBesideEachOther() {
        Run run = run("dining-philosophers", Map.of("meals", "6"));

        assertEquals(Result.Status.COMPLETED, run.result.status(), run.result.message());
        int[] meals = new int[5];
        int[] eatsUntil = new int[5];
        for (String line : run.lines) {
            List<String> words = List.of(line.split(" "));
            int start = Integer.parseInt(words.get(0));
            int seat = Integer.parseInt(words.get(3));
            assertTrue(start >= eatsUntil[(seat + 1) % 5] && start >= eatsUntil[(seat + 4) % 5], line);
            eatsUntil[seat] = start + 10;
            meals[seat]++;
        }
        assertArrayEquals(new int[] {6, 6, 6, 6, 6}, meals);
    }

    @Test
    void carelessPhilosophersDeadlockInACycle() {
        Run run = run("dining-philosophers", Map.of("careful", "false", "seats", "3"));

        assertEquals(Result.Status.DEADLOCK, run.result.status());
        assertEquals(List.of(), run.lines);
        String cycle = "philosopher[0] -> philosopher[1] -> philosopher[2] -> philosopher[0]";
        assertTrue(run.result.message().contains(cycle), run.result.message());
    }

    /** Liu and Layland: this policy meets all deadlines whenever the utilization is at most 1. */
    @Test
    void theEarliestDeadlineFirstSchedulesThePeriodicTasks() {
        Run run = run("periodic-tasks", Map.of());

        assertEquals(Result.Status.COMPLETED, run.result.status(), run.result.message());
        assertEquals(2, run.lines.size());
        for (String line : run.lines) {
            List<String> words = List.of(line.split(" "));
            assertTrue(Integer.parseInt(words.get(5)) <= Integer.parseInt(words.get(1)), line);
        }
    }

    /** The task set and its response times are an example of Lehoczky's (1990). */
    @Test
    void rateMonotonicPrioritiesMakeTheSlowerTaskLate() {
        Run run = run("periodic-tasks", Map.of("policy", "PREEMPTIVE_PRIORITY"));

        assertEquals(List.of("period 70 ms: worst response 26 ms", "period 100 ms: worst response 118 ms"), run.lines);
        assertEquals(1, run.result.status().exitStatus());
        assertTrue(run.result.message().contains("inTime"), run.result.message());
    }

    private static Run run(String folder, Map<String, String> settings) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Simulation simulation = new Simulation(List.of(Path.of(folder)))
                .cache(null)
                .output(output)
                .errors(OutputStream.nullOutputStream());
        settings.forEach(simulation::set);
        Result result = simulation.run();
        return new Run(result, output.toString(StandardCharsets.UTF_8).lines().toList());
    }
}
