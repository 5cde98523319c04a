package dev.ortho.examples.h264;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes one NAL unit. */
final class Nal {
    private final BitSet bits = new BitSet();
    private int size;

    Nal(boolean reference, int type) {
        put(reference ? 1 : 0, 3).put(type, 5);
    }

    /** Cuts an Annex B stream before each start code. */
    static List<byte[]> split(byte[] stream) {
        return Pattern.compile("(?=\0\0\1)")
                .splitAsStream(new String(stream, StandardCharsets.ISO_8859_1))
                .map(unit -> unit.getBytes(StandardCharsets.ISO_8859_1))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static byte[] join(List<byte[]> units) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        units.forEach(stream::writeBytes);
        return stream.toByteArray();
    }

    Nal put(long value, int count) {
        for (int bit = count - 1; bit >= 0; bit--) {
            bits.set(size++, ((value >> bit) & 1) != 0);
        }
        return this;
    }

    Nal flag(boolean value) {
        return put(value ? 1 : 0, 1);
    }

    Nal code(String digits) {
        return put(Long.parseLong(digits, 2), digits.length());
    }

    Nal ue(int value) {
        return put(value + 1L, 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(value + 1)) - 1);
    }

    Nal se(int value) {
        return ue(value > 0 ? 2 * value - 1 : -2 * value);
    }

    Nal align() {
        return put(0, -size & 7);
    }

    /** With its start code, its stop bit, and the bytes that prevent false start codes. */
    byte[] finish() {
        flag(true);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(new byte[] {0, 0, 0, 1});
        int zeros = 0;
        for (byte reversed : bits.toByteArray()) {
            int value = Integer.reverse(reversed) >>> 24;
            if (zeros == 2 && value <= 3) {
                out.write(3);
                zeros = 0;
            }
            out.write(value);
            zeros = value == 0 ? zeros + 1 : 0;
        }
        return out.toByteArray();
    }
}
