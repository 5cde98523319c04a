package dev.ortho.quantities;

import java.util.Arrays;

/**
 * The built-in quantity manager (Yang et al., section 4.3): of all the requests for a time, it grants the earliest.
 * Each owner, a small number, has at most one timer.
 *
 * <p>It is a hierarchical timing wheel. A timer lies in the bucket of the highest base-64 digit in which it differs from
 * the last time granted, so no operation depends on the number of timers.
 */
public final class GlobalTime {
    /** Ends a list of owners. */
    public static final int NONE = -1;

    private static final int DIGIT_BITS = 6;
    private static final int LEVELS = 11;
    private static final int UNSET = Integer.MIN_VALUE;

    // By owner, plus one: index 0 takes the writes that are meant for the neighbour of the last in a list.
    private final long[] times;
    private final int[] next;

    /** The one before it, or for the first of a list the complement of its bucket. */
    private final int[] previous;

    private final int[] firsts = new int[LEVELS << DIGIT_BITS];
    private final long[] least = new long[LEVELS << DIGIT_BITS];

    // A bit for each bucket in use, and one for each level that has such a bucket.
    private final long[] buckets = new long[LEVELS];
    private int levels;

    private long granted;

    public GlobalTime(int ownerCount) {
        times = new long[ownerCount + 1];
        next = new int[ownerCount + 1];
        previous = new int[ownerCount + 1];
        Arrays.fill(previous, UNSET);
        Arrays.fill(least, Long.MAX_VALUE);
    }

    public boolean isEmpty() {
        return levels == 0;
    }

    /** There must be a timer. None is before this time, and one is at it unless that was cancelled. */
    public long earliest() {
        return least[firstBucket()];
    }

    public boolean isSet(int owner) {
        return previous[owner + 1] != UNSET;
    }

    /** Sets the timer of an owner that has none, to a time that is not before the last one granted. */
    public void set(int owner, long time) {
        times[owner + 1] = time;
        file(owner + 1, time);
    }

    /** Clears the owner's timer, if it has one. */
    public void cancel(int owner) {
        int before = previous[owner + 1];
        if (before == UNSET) {
            return;
        }
        int after = next[owner + 1];
        previous[after] = before;
        previous[owner + 1] = UNSET;
        if (before >= 0) {
            next[before] = after;
        } else if (after != 0) {
            firsts[~before] = after;
        } else {
            empty(~before);
        }
    }

    /** Clears the timers that are set to {@link #earliest}, and gives the first of their owners. */
    public int expire() {
        int bucket = firstBucket();
        int node = firsts[bucket];
        long time = least[bucket];
        granted = time;
        empty(bucket);
        int expired = 0;
        do {
            int after = next[node];
            long its = times[node];
            if (its == time) {
                previous[node] = UNSET;
                next[node] = expired;
                expired = node;
            } else {
                file(node, its);
            }
            node = after;
        } while (node != 0);
        return expired - 1;
    }

    /** The next of the owners whose timers have just expired. Ask before the timer of this one is set again. */
    public int expiredAfter(int owner) {
        return next[owner + 1] - 1;
    }

    private void file(int node, long time) {
        int level = (Long.SIZE - 1 - Long.numberOfLeadingZeros((time ^ granted) | 1)) / DIGIT_BITS;
        int digit = (int) (time >>> (level * DIGIT_BITS)) & (Long.SIZE - 1);
        int bucket = level << DIGIT_BITS | digit;
        int first = firsts[bucket];
        next[node] = first;
        previous[first] = node;
        previous[node] = ~bucket;
        firsts[bucket] = node;
        // The lesser of two, without a branch that could not be predicted.
        long difference = time - least[bucket];
        least[bucket] += difference & (difference >> (Long.SIZE - 1));
        buckets[level] |= 1L << digit;
        levels |= 1 << level;
    }

    private int firstBucket() {
        int level = Integer.numberOfTrailingZeros(levels);
        return level << DIGIT_BITS | Long.numberOfTrailingZeros(buckets[level]);
    }

    private void empty(int bucket) {
        int level = bucket >> DIGIT_BITS;
        firsts[bucket] = 0;
        least[bucket] = Long.MAX_VALUE;
        long rest = buckets[level] & ~(1L << bucket);
        buckets[level] = rest;
        levels ^= (Long.numberOfTrailingZeros(rest) >> DIGIT_BITS) << level;
    }
}
