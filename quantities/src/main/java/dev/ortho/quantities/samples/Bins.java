package dev.ortho.quantities.samples;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The area under a level, and its peak, in a fixed number of bins whose width doubles as time goes on. */
final class Bins {
    private final double[] areas;
    private final long[] peaks;
    private int widthBits;

    Bins(int count) {
        areas = new double[count];
        peaks = new long[count];
    }

    void add(long from, long to, long level) {
        if (level == 0) {
            return;
        }
        cover(to);
        long start = from;
        while (start < to) {
            int bin = (int) (start >> widthBits);
            long length = Math.min(to - start, width() - (start & (width() - 1)));
            areas[bin] += (double) length * (double) level;
            peaks[bin] = Math.max(peaks[bin], level);
            start += length;
        }
    }

    /** Widens the bins until they reach the time. */
    void cover(long time) {
        while (used(time) > areas.length) {
            int half = areas.length / 2;
            for (int bin = 0; bin < half; bin++) {
                areas[bin] = areas[2 * bin] + areas[2 * bin + 1];
                peaks[bin] = Math.max(peaks[2 * bin], peaks[2 * bin + 1]);
            }
            Arrays.fill(areas, half, areas.length, 0);
            Arrays.fill(peaks, half, peaks.length, 0);
            widthBits++;
        }
    }

    long width() {
        return 1L << widthBits;
    }

    List<Double> means(long end) {
        return IntStream.range(0, (int) used(end))
                .mapToObj(bin -> areas[bin] / (double) Math.min(width(), end - bin * width()))
                .toList();
    }

    List<Long> peaks(long end) {
        return Arrays.stream(peaks, 0, (int) used(end)).boxed().toList();
    }

    private long used(long end) {
        return ((end - 1) >> widthBits) + 1;
    }
}
