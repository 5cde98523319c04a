package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomNumbersTest {
    private static final int DRAWS = 40_000;

    /** Kolmogorov's bound, which a true sample exceeds once in a thousand times. */
    private static final double TOLERANCE = 1.95 / Math.sqrt(DRAWS);

    @Test
    void theBitsAreThoseOfTheJdksSplitMix() {
        SplittableRandom peer = new SplittableRandom(42);

        assertEquals(peer.longs(DRAWS).mapToObj(Long::toString).toList(), draw("randomBits(ref r)"));
    }

    @Test
    void uniformNumbersFillTheirRangeEvenly() {
        assertDistribution("uniform(ref r)", x -> x);
        assertDistribution("uniform(ref r, -2.0, 6.0)", x -> (x + 2) / 8);
        assertDistribution("uniform(ref r, -3, 7)", x -> (Math.floor(x) + 4) / 10);
        assertDistribution("uniform(ref r, INT_MIN, INT_MAX)", x -> x / 0x1p32 + 0.5);
        assertDistribution("uniform(ref r, LONG_MIN, LONG_MAX / 2)", x -> (x + 0x1p63) / 0x3p62);
    }

    @Test
    void aTrialSucceedsWithItsProbability() {
        assertDistribution("bernoulli(ref r, 0.3) ? 1 : 0", x -> x < 1 ? 0.7 : 1);
    }

    @Test
    void gapsAreExponential() {
        assertDistribution("exponential(ref r, 2.5)", x -> 1 - Math.exp(-x / 2.5));
        assertDistribution("exponential(ref r, 3 us) / 1 ps", x -> 1 - Math.exp(-x / 3e6));
    }

    @Test
    void normalNumbersFollowTheBellCurve() {
        assertDistribution("normal(ref r, 10, 3)", x -> standardNormal((x - 10) / 3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 9.9, 10, 300})
    void countsArePoisson(double mean) {
        assertDistribution("poisson(ref r, " + mean + ")", x -> {
            double term = Math.exp(-mean);
            double sum = 0;
            for (int k = 0; k <= x; k++) {
                sum += term;
                term *= mean / (k + 1);
            }
            return sum;
        });
    }

    /** By the series that follows from integrating by parts. */
    private static double standardNormal(double z) {
        double term = z;
        double sum = 0;
        for (int k = 3; k < 200; k += 2) {
            sum += term;
            term *= z * z / k;
        }
        return 0.5 + sum * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    private static void assertDistribution(String expression, DoubleUnaryOperator cumulative) {
        double[] sorted = draw(expression).stream()
                .mapToDouble(Double::parseDouble)
                .sorted()
                .toArray();
        assertEquals(DRAWS, sorted.length);
        for (int i = 0; i < DRAWS; i++) {
            if (i == DRAWS - 1 || sorted[i + 1] > sorted[i]) {
                double expected = cumulative.applyAsDouble(sorted[i]);
                assertTrue(expected > 0 && expected <= 1 + 1e-9, () -> expression + " left its range");
                assertEquals(expected, (i + 1.0) / DRAWS, TOLERANCE, expression);
            }
        }
    }

    private static List<String> draw(String expression) {
        String text = """
                process P {
                  Random r = Random(seed = 42);
                  void thread() { for (int i = 0; i < %d; i++) print(%s); }
                }
                behavior Main { P p; }
                """.formatted(DRAWS, expression);
        return new Model("random.ortho", text, Map.of())
                .run(Configuration.OPTIMIZED)
                .output()
                .lines()
                .toList();
    }
}
