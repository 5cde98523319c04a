package dev.ortho.simulator.runtime;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.ir.Limit;

/** Operations that generated code calls rather than spells out. */
public final class Support {
    // Constants to the JIT, which the fields of an enum are not.
    private static final int CALL_DEPTH = Limit.CALL_DEPTH.most();
    private static final int ARRAY = Limit.ARRAY.most();

    /** An array of fewer bytes is soon made, or soon fails. */
    private static final long LARGE = 1 << 24;

    private Support() {}

    /** The depth of a call. */
    public static int deeper(int depth, int weight) {
        int deeper = depth + weight;
        if (deeper >= CALL_DEPTH) {
            throw Limit.CALL_DEPTH.callsTooDeep();
        }
        return deeper;
    }

    /** The depth of a struct inside a value. */
    public static int inside(int depth) {
        if (depth >= CALL_DEPTH) {
            throw new ModelFailure(
                    "this value is nested more than " + Limit.CALL_DEPTH + " levels deep; keep its parts in an array");
        }
        return depth + 1;
    }

    /** The length of a new array. */
    public static int length(int length) {
        if (length > ARRAY) {
            throw Limit.ARRAY.arrayTooLarge(length);
        }
        return length;
    }

    /** The elements in so many arrays of one length. */
    public static long elements(long arrays, int length) {
        if (length < 0) {
            throw ModelFailure.negativeLength(length);
        } else if (arrays * length > ARRAY) {
            throw Limit.ARRAY.arrayTooLarge(arrays * length);
        }
        return arrays * length;
    }

    /** Spares the time that it takes to fill the memory with the rows of an array that can never fit. */
    public static void requireMemory(long elements, int bytesEach) {
        long bytes = elements * bytesEach;
        if (bytes > LARGE && bytes > Runtime.getRuntime().maxMemory()) {
            throw new OutOfMemoryError();
        }
    }

    public static void fail(String text) {
        throw ModelFailure.assertion(text);
    }

    public static int ordinal(int value, int count, String enumeration) {
        if (value < 0 || value >= count) {
            throw ModelFailure.badOrdinal(value, enumeration);
        }
        return value;
    }

    /** {@code index % size}, without dividing if the index is at most one turn past the end of a ring. */
    public static int wrap(int index, int size) {
        if (index >= 0 && index < size) {
            return index;
        }
        return size > 0 && index >= size && index - size < size ? index - size : index % size;
    }

    public static long takeTurn(long left) {
        if (left == 0) {
            throw new ModelFailure(
                    "time does not advance: this has looped, without blocking, for longer than the limit on sweeps allows");
        }
        return left - 1;
    }

    public static int portIndex(int index, int count) {
        if (index < 0 || index >= count) {
            throw new ModelFailure("index " + index + " is outside an array of " + count + " ports");
        }
        return index;
    }

    /** Unpacks a stretch of a large literal array of byte, short or int: two chars an element, high half first. */
    public static void unpack(Object array, int start, String packed) {
        for (int i = 0; i < packed.length() / 2; i++) {
            int value = packed.charAt(2 * i) << 16 | packed.charAt(2 * i + 1);
            if (array instanceof int[] ints) {
                ints[start + i] = value;
            } else if (array instanceof short[] shorts) {
                shorts[start + i] = (short) value;
            } else {
                ((byte[]) array)[start + i] = (byte) value;
            }
        }
    }
}
