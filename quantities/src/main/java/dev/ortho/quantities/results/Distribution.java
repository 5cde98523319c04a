package dev.ortho.quantities.results;

import java.util.List;

/**
 * A set of times. All figures are 0 if it is empty. A percentile is the least of the times that this share of them
 * does not exceed.
 *
 * @param deviation the standard deviation of the whole set
 * @param exact false if there were so many different times that the percentiles are rounded up, and the histogram
 *     counts the rounded times; the other figures are never rounded
 */
public record Distribution(
        long count,
        long min,
        long max,
        double mean,
        double deviation,
        long median,
        long percentile90,
        long percentile99,
        boolean exact,
        Histogram histogram) {

    /** Bar i counts the times from {@code start + i * width} up to, but not including, the next bar's start. */
    public record Histogram(long start, long width, List<Long> counts) {}
}
