package dev.ortho.quantities.samples;

import dev.ortho.quantities.results.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/**
 * Collects times into a {@link Distribution}. It counts each value exactly until there are too many different ones, and
 * from then on keeps only as many leading bits of each as fit. Unlike fixed bins, that serves values that differ by a
 * millionth as well as values that differ a millionfold.
 */
public final class Tally {
    static final int MOST_VALUES = 4096;
    private static final int MOST_BARS = 48;

    private final SecondMoment moments = new SecondMoment();
    private long min = Long.MAX_VALUE;
    private long max = Long.MIN_VALUE;
    private int keptBits = Long.SIZE;

    // An open-addressed table, at most half full, in which a count of 0 marks a free slot.
    private long[] values = new long[8];
    private long[] counts = new long[8];
    private int size;

    public void add(long value) {
        moments.increment((double) value);
        min = Math.min(min, value);
        max = Math.max(max, value);
        insert(roundUp(value), 1);
        while (size > MOST_VALUES) {
            keptBits--;
            rebuild(values.length);
        }
        if (size * 2 > values.length) {
            rebuild(values.length * 2);
        }
    }

    public Distribution distribution() {
        if (size == 0) {
            return new Distribution(0, 0, 0, 0, 0, 0, 0, 0, true, new Distribution.Histogram(0, 1, List.of()));
        }
        TreeMap<Long, Long> sorted = new TreeMap<>();
        for (int slot = 0; slot < values.length; slot++) {
            if (counts[slot] != 0) {
                sorted.merge(Math.min(values[slot], max), counts[slot], Long::sum);
            }
        }
        return new Distribution(
                moments.getN(),
                min,
                max,
                new Mean(moments).getResult(),
                new StandardDeviation(false, moments).getResult(),
                percentile(sorted, 50),
                percentile(sorted, 90),
                percentile(sorted, 99),
                keptBits == Long.SIZE,
                histogram(sorted));
    }

    private long roundUp(long value) {
        int dropped = Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value) - keptBits;
        return dropped <= 0 ? value : value | ((1L << dropped) - 1);
    }

    private void insert(long value, long count) {
        int mask = values.length - 1;
        int slot = (int) ((value * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (counts[slot] != 0 && values[slot] != value) {
            slot = (slot + 1) & mask;
        }
        if (counts[slot] == 0) {
            values[slot] = value;
            size++;
        }
        counts[slot] += count;
    }

    private void rebuild(int slots) {
        long[] oldValues = values;
        long[] oldCounts = counts;
        values = new long[slots];
        counts = new long[slots];
        size = 0;
        for (int slot = 0; slot < oldValues.length; slot++) {
            if (oldCounts[slot] != 0) {
                insert(roundUp(oldValues[slot]), oldCounts[slot]);
            }
        }
    }

    private long percentile(SortedMap<Long, Long> sorted, int percent) {
        long rank = (moments.getN() * percent + 99) / 100;
        for (Map.Entry<Long, Long> entry : sorted.entrySet()) {
            rank -= entry.getValue();
            if (rank <= 0) {
                return entry.getKey();
            }
        }
        return max;
    }

    /** The bars are 1, 2 or 5 times a power of ten wide, so that their edges are round times. */
    private Distribution.Histogram histogram(SortedMap<Long, Long> sorted) {
        long width = 1;
        for (int step = 0; (double) max - (double) min >= (double) width * (MOST_BARS - 1); step++) {
            width = step % 3 == 1 ? width / 2 * 5 : width * 2;
        }
        long first = Math.floorDiv(min, width);
        long[] bars = new long[(int) (Math.floorDiv(max, width) - first + 1)];
        for (Map.Entry<Long, Long> entry : sorted.entrySet()) {
            bars[(int) (Math.floorDiv(entry.getKey(), width) - first)] += entry.getValue();
        }
        return new Distribution.Histogram(
                first * width, width, Arrays.stream(bars).boxed().toList());
    }
}
