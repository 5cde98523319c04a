package dev.ortho.sweep.space;

import java.util.function.LongFunction;

/**
 * A column and the values that it takes. A long range is never listed.
 *
 * @param levels gives the value at each position below the size
 * @param kind what may be assumed about neighbouring values
 */
public record Factor(String name, long size, LongFunction<String> levels, Kind kind) {
    /** How the values relate. */
    public enum Kind {
        /** Nothing makes one nearer to another than to a third. */
        UNORDERED,
        ORDERED,
        /** A range with no step, cut into very fine ones. It can be sampled and searched, but not listed. */
        CONTINUOUS
    }

    public String level(long position) {
        return levels.apply(position);
    }

    /** The position that a share from 0 to 1 falls on. */
    public long position(double share) {
        return Math.min(size - 1, (long) (share * size));
    }
}
