package dev.ortho.quantities.samples;

import java.util.List;

/**
 * A level over the time of a run, starting at 0. The beginning is exact; if the run had too many changes, the whole of
 * it is also given in bins of equal width.
 *
 * @param times when the level changed, in rising order
 * @param levels what it changed to
 * @param exactUntil up to when those are all the changes
 * @param means the mean level in each bin, the last of which ends with the run; empty if the timeline is all exact
 * @param peaks the highest level in each bin
 */
public record Timeline(
        List<Long> times, List<Long> levels, long exactUntil, long binWidth, List<Double> means, List<Long> peaks) {}
