package dev.ortho.simulator.runtime;

import dev.ortho.builtins.ModelFailure;

/** Operations that generated code calls rather than spells out. */
public final class Support {
    private Support() {}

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
        int wrapped = index >= size ? index - size : index;
        return (wrapped | size) >= 0 && wrapped < size ? wrapped : index % size;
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
