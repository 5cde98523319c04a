package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Result;
import dev.ortho.simulator.Simulation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The accuracy test of IEEE 1180, with Java's random numbers. */
class InverseDctTest {
    private static final int BLOCKS = 10_000;

    /** By frequency and then by sample. */
    private final double[][] basis = new double[8][8];

    @TempDir
    Path folder;

    InverseDctTest() {
        for (int u = 0; u < 8; u++) {
            for (int x = 0; x < 8; x++) {
                basis[u][x] = Math.cos((2 * x + 1) * u * Math.PI / 16) * (u == 0 ? Math.sqrt(0.125) : 0.5);
            }
        }
    }

    @Test
    void theInverseDctMeetsIeee1180() throws IOException {
        List<int[]> blocks = new ArrayList<>();
        for (int[] range : new int[][] {{-256, 255}, {-5, 5}, {-300, 300}}) {
            for (int sign : new int[] {1, -1}) {
                Random random = new Random(1180);
                for (int i = 0; i < BLOCKS; i++) {
                    int[] samples = random.ints(64, range[0], range[1] + 1)
                            .map(v -> sign * v)
                            .toArray();
                    blocks.add(transform(samples, true, 2048));
                }
            }
        }
        blocks.add(new int[64]);

        ShortBuffer results = runModel(blocks);

        for (int from = 0; from + BLOCKS < blocks.size(); from += BLOCKS) {
            assertAccurate(blocks.subList(from, from + BLOCKS), results);
        }
        for (int i = 0; i < 64; i++) {
            assertEquals(0, results.get(), "zeros give zeros");
        }
    }

    private void assertAccurate(List<int[]> blocks, ShortBuffer results) {
        double[] mean = new double[64];
        double[] meanSquare = new double[64];
        for (int[] block : blocks) {
            int[] exact = transform(block, false, 256);
            for (int i = 0; i < 64; i++) {
                double error = saturate(results.get(), 256) - exact[i];
                assertTrue(Math.abs(error) <= 1, "peak error");
                mean[i] += error / BLOCKS;
                meanSquare[i] += error * error / BLOCKS;
            }
        }
        assertEquals(0, Arrays.stream(meanSquare).max().orElseThrow(), 0.06, "mean square error of a sample");
        assertEquals(0, Arrays.stream(meanSquare).sum() / 64, 0.02, "overall mean square error");
        assertEquals(0, Arrays.stream(mean).map(Math::abs).max().orElseThrow(), 0.015, "mean error of a sample");
        assertEquals(0, Arrays.stream(mean).sum() / 64, 0.0015, "overall mean error");
    }

    private ShortBuffer runModel(List<int[]> blocks) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(128 * blocks.size());
        blocks.stream().flatMapToInt(Arrays::stream).forEach(value -> data.putShort((short) value));
        Path output = folder.resolve("samples");
        Result result = new Simulation(List.of(Path.of("src/test/resources/idct-accuracy.ortho")))
                .library(PipRun.MODEL.resolve("parts"))
                .set(
                        "input",
                        Files.write(folder.resolve("coefficients"), data.array())
                                .toString())
                .set("output", output.toString())
                .cache(null)
                .run();
        assertEquals(Result.Status.COMPLETED, result.status(), result.message());
        return ByteBuffer.wrap(Files.readAllBytes(output)).asShortBuffer();
    }

    private int[] transform(int[] block, boolean forward, int limit) {
        double[] values = Arrays.stream(block).asDoubleStream().toArray();
        return Arrays.stream(transposedPass(transposedPass(values, forward), forward))
                .mapToInt(value -> saturate((int) Math.round(value), limit))
                .toArray();
    }

    private double[] transposedPass(double[] values, boolean forward) {
        double[] result = new double[64];
        for (int line = 0; line < 8; line++) {
            for (int to = 0; to < 8; to++) {
                for (int from = 0; from < 8; from++) {
                    result[8 * to + line] += values[8 * line + from] * (forward ? basis[to][from] : basis[from][to]);
                }
            }
        }
        return result;
    }

    private static int saturate(int value, int limit) {
        return Math.max(-limit, Math.min(limit - 1, value));
    }
}
