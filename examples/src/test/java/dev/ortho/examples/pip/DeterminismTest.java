package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Optimization;
import dev.ortho.simulator.Scheduler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeterminismTest {
    /** The start of the sample, with a hole in it, so that there are warnings to put in order too. */
    private static byte[] stream;

    private static PipRun baseline;

    @BeforeAll
    static void runBaseline() throws IOException {
        stream = Arrays.copyOf(PipRun.sample(), 250_000);
        Arrays.fill(stream, 100_000, 115_000, (byte) 0);
        baseline = PipRun.of(
                stream, simulation -> simulation.optimization(Optimization.NONE).scheduler(Scheduler.SEQUENTIAL));
        assertTrue(baseline.video().frames().size() > 20, "the inset moves at frame 20");
        baseline.assertSays("concealed");
    }

    static Stream<Object[]> configurations() {
        List<Object[]> all = new ArrayList<>();
        for (Optimization level : Optimization.values()) {
            all.add(new Object[] {level, Scheduler.SEQUENTIAL, 1});
            for (int threads : new int[] {1, 2, 5}) {
                all.add(new Object[] {level, Scheduler.OUT_OF_ORDER, threads});
            }
        }
        all.add(new Object[] {Optimization.FULL, Scheduler.SYNCHRONOUS, 2});
        all.add(new Object[] {Optimization.FULL, Scheduler.AUTO, 2});
        return all.stream();
    }

    @ParameterizedTest
    @MethodSource("configurations")
    void everyConfigurationWritesTheSameBytesAndWarnings(Optimization level, Scheduler scheduler, int threads)
            throws IOException {
        PipRun run = PipRun.of(
                stream,
                simulation ->
                        simulation.optimization(level).scheduler(scheduler).threads(threads));
        assertArrayEquals(baseline.output(), run.output());
        assertEquals(baseline.messages(), run.messages());
    }
}
