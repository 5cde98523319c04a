package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.simulator.Optimization;
import dev.ortho.simulator.Scheduler;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The unchanged behavior on its two platforms. */
class PlatformTest {
    /** The first 40 frames or so of the sample. */
    private static byte[] stream;

    private static byte[] unmapped;

    @BeforeAll
    static void runUnmapped() throws IOException {
        stream = Arrays.copyOf(PipRun.sample(), 1700 * Multiplex.PACKET);
        unmapped = PipRun.withInset(stream).output();
    }

    @Test
    void oneCpuWritesTheSameVideoButMissesTheFrameRate() throws IOException {
        PipRun run = PipRun.onPlatform("SingleCpu", stream, simulation -> {});

        assertArrayEquals(unmapped, run.file().orElseThrow().array());
        assertEquals(1, run.result().status().exitStatus());
        run.assertSays("frameRate");
    }

    @Test
    void twoCpusWithAcceleratorsWriteTheSameVideoInTime() throws IOException {
        assertArrayEquals(
                unmapped, PipRun.onPlatform("DualCpu", stream, simulation -> {}).output());
    }

    @Test
    void aMappedRunTakesTheSameSimulatedTimeInParallel() throws IOException {
        byte[] start = Arrays.copyOf(stream, 300 * Multiplex.PACKET);
        PipRun baseline = PipRun.onPlatform(
                "DualCpu",
                start,
                simulation -> simulation.optimization(Optimization.NONE).scheduler(Scheduler.SEQUENTIAL));
        PipRun parallel = PipRun.onPlatform(
                "DualCpu",
                start,
                simulation -> simulation.scheduler(Scheduler.OUT_OF_ORDER).threads(2));

        assertArrayEquals(baseline.output(), parallel.output());
        assertEquals(
                baseline.result().summary().simulatedTime(),
                parallel.result().summary().simulatedTime());
    }
}
