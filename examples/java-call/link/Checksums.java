package link;

import java.util.zip.CRC32;

/** Pure functions for main.ortho. Compile them first: {@code javac link/Checksums.java}. */
public final class Checksums {
    private Checksums() {}

    public static long crc32(byte[] data) {
        CRC32 crc = new CRC32();
        crc.update(data);
        return crc.getValue();
    }

    /** Inverts one bit of the packet. */
    public static void flip(byte[] packet, int bit) {
        packet[bit / 8] ^= (byte) (1 << (bit % 8));
    }
}
