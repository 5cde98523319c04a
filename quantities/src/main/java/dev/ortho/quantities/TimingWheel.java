package dev.ortho.quantities;

import java.util.Arrays;

/**
 * Global time for any number of owners: a hierarchical timing wheel. A timer lies in the bucket of the highest base-64 digit in
 * which it differs from the last time granted, so no operation depends on the number of timers.
 */
final class TimingWheel extends GlobalTime {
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

    TimingWheel(int ownerCount) {
        times = new long[ownerCount + 1];
        next = new int[ownerCount + 1];
        previous = new int[ownerCount + 1];
        Arrays.fill(previous, UNSET);
        Arrays.fill(least, Long.MAX_VALUE);
    }

    @Override
    public boolean isEmpty() {
        return levels == 0;
    }

    @Override
    public long earliest() {
        return least[firstBucket()];
    }

    @Override
    public boolean isSet(int owner) {
        return previous[owner + 1] != UNSET;
    }

    @Override
    public void set(int owner, long time) {
        times[owner + 1] = time;
        file(owner + 1, time);
    }

    @Override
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

    @Override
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

    @Override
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
