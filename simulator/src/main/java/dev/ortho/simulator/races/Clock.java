package dev.ortho.simulator.races;

import java.util.Arrays;

/** A vector clock, which never changes. It counts only within one simulated time, since a later time orders all. */
final class Clock {
    static final Clock NONE = new Clock(-1, new int[0]);

    private final long time;
    private final int[] counts;

    private Clock(long time, int[] counts) {
        this.time = time;
        this.counts = counts;
    }

    int count(int process, long now) {
        return time == now && process < counts.length ? counts[process] : 0;
    }

    Clock tick(int process, long now) {
        int[] own = time == now ? counts : NONE.counts;
        int[] next = Arrays.copyOf(own, Math.max(own.length, process + 1));
        next[process]++;
        return new Clock(now, next);
    }

    /** What is known to either. It is one of the two if that knows all. */
    Clock join(Clock other, long now) {
        if (other == this || other.time != now) {
            return this;
        } else if (time != now || other.covers(this)) {
            return other;
        } else if (covers(other)) {
            return this;
        }
        int[] both = new int[Math.max(counts.length, other.counts.length)];
        Arrays.setAll(both, process -> Math.max(count(process, now), other.count(process, now)));
        return new Clock(now, both);
    }

    private boolean covers(Clock other) {
        for (int process = 0; process < other.counts.length; process++) {
            if (other.counts[process] > count(process, time)) {
                return false;
            }
        }
        return true;
    }
}
