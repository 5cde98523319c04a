package dev.ortho.simulator.parallel;

/**
 * A turn of the sweep loop.
 *
 * @param tick the round in the upper bits, and the sweep in the lower
 */
record Key(long time, long tick, int number) implements Comparable<Key> {
    static final Key NEVER = new Key(Long.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE);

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

    boolean hasStampOf(Key other) {
        return time == other.time && tick == other.tick;
    }

    /** The first turn of another process after this one. */
    Key nextTurnOf(int other) {
        return new Key(time, other < number ? tick + 1 : tick, other);
    }
}
