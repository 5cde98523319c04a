package dev.ortho.quantities.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.quantities.results.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class TallyTest {
    private static Distribution of(long... values) {
        Tally tally = new Tally();
        Arrays.stream(values).forEach(tally::add);
        return tally.distribution();
    }

    private static double percentile(long[] values, int percent) {
        return new Percentile(percent)
                .withEstimationType(Percentile.EstimationType.R_1)
                .evaluate(Arrays.stream(values).asDoubleStream().toArray());
    }

    @Test
    void aTextbookSetHasItsKnownFigures() {
        Distribution found = of(2, 4, 4, 4, 5, 5, 7, 9);
        assertEquals(5, found.mean(), 1e-12);
        assertEquals(2, found.deviation(), 1e-12);
        assertEquals(List.of(8L, 2L, 4L, 9L), List.of(found.count(), found.min(), found.median(), found.max()));
        assertEquals(new Distribution.Histogram(2, 1, List.of(1L, 0L, 3L, 2L, 0L, 1L, 0L, 1L)), found.histogram());
    }

    @Test
    void anyNumberOfFewDifferentValuesStaysExact() {
        long[] values = new SplittableRandom(1)
                .longs(100_001, -2000, 2000)
                .map(value -> value * 1_000_003)
                .toArray();
        Distribution found = of(values);
        assertTrue(found.exact());
        assertEquals(percentile(values, 50), (double) found.median());
        assertEquals(percentile(values, 90), (double) found.percentile90());
        assertEquals(percentile(values, 99), (double) found.percentile99());
    }

    @Test
    void valuesOfEveryMagnitudeAreRoundedUpByAtMostOnePartInSixtyFour() {
        long[] values = new SplittableRandom(2)
                .doubles(200_001, 0, 50)
                .mapToLong(exponent -> (long) Math.pow(2, exponent))
                .toArray();
        Distribution found = of(values);
        assertFalse(found.exact());
        double excess = (double) found.percentile90() / percentile(values, 90) - 1;
        assertTrue(excess >= 0 && excess <= 1.0 / 64, "excess " + excess);
        assertEquals(Arrays.stream(values).max().orElseThrow(), found.max());
        assertEquals(
                values.length,
                found.histogram().counts().stream().mapToLong(Long::longValue).sum());
    }

    @Test
    void valuesThatDifferByAMillionthKeepTheirShape() {
        long base = 40_000_000_000L;
        Distribution found = of(LongStream.range(base, base + 40_000).toArray());
        assertEquals((double) (base + 20_000), (double) found.median(), 16);
        assertEquals(1000, found.histogram().width());
        found.histogram().counts().forEach(count -> assertEquals(1000, (double) count, 16));
    }

    @Test
    void theWholeRangeOfTimesFits() {
        Distribution found = of(0, Long.MAX_VALUE);
        List<Long> bars = found.histogram().counts();
        assertEquals(List.of(1L, 1L), List.of(bars.get(0), bars.get(bars.size() - 1)));
        assertEquals(Long.MAX_VALUE, found.percentile99());
    }
}
