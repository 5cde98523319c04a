package dev.ortho.simulator.parallel;

/**
 * A turn of the sweep loop.
 *
 * @param tick the round in the upper 31 bits, and the sweep in the lower 32. Without managers there is one round, whose sweeps may use them all.
 */
record Key(long time, long tick, int number) implements Comparable<Key> {
    static final Key START = new Key(0, 0, 0);
    static final Key NEVER = new Key(Long.MAX_VALUE, Long.MAX_VALUE - 1, Integer.MAX_VALUE);

    /** Comes after every sweep of a round, and just before the first of the next. */
    static final long LAST_SWEEP = 0xFFFFFFFFL;

    @Override
    public int compareTo(Key other) {
        if (time != other.time) {
            return Long.compare(time, other.time);
        }
        return tick != other.tick ? Long.compare(tick, other.tick) : Integer.compare(number, other.number);
    }

    boolean isBefore(Key other) {
        return compareTo(other) < 0;
    }

    /** Compares two stamps. */
    static boolean isBefore(long time, long tick, long otherTime, long otherTick) {
        return time != otherTime ? time < otherTime : tick < otherTick;
    }
}
