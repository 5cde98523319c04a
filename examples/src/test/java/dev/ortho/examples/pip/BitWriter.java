package dev.ortho.examples.pip;

import java.io.ByteArrayOutputStream;

/** Writes fields, most significant bit first. */
final class BitWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int pending = 1;

    BitWriter put(int value, int size) {
        for (int bit = size - 1; bit >= 0; bit--) {
            pending = (pending << 1) | ((value >> bit) & 1);
            if (pending > 0xFF) {
                out.write(pending);
                pending = 1;
            }
        }
        return this;
    }

    BitWriter flag(boolean value) {
        return put(value ? 1 : 0, 1);
    }

    /** A code written in zeros and ones. */
    BitWriter code(String bits) {
        return put(Integer.parseInt(bits, 2), bits.length());
    }

    BitWriter startCode(int code) {
        while (pending != 1) {
            put(0, 1);
        }
        return put(0x100 | code, 32);
    }

    byte[] bytes() {
        return out.toByteArray();
    }
}
