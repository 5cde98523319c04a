package dev.ortho.simulator.runtime;

import java.nio.ByteBuffer;

/**
 * Reads the parameters of an instance. Numbers are big-endian, a bool is an int, an array or a string is its length
 * and its elements, and a struct is its fields.
 */
public final class SettingReader {
    private final ByteBuffer bytes;

    public SettingReader(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    public int readInt() {
        return bytes.getInt();
    }

    public long readLong() {
        return bytes.getLong();
    }

    public float readFloat() {
        return bytes.getFloat();
    }

    public double readDouble() {
        return bytes.getDouble();
    }

    public String readString() {
        char[] chars = new char[bytes.getInt()];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = bytes.getChar();
        }
        return new String(chars);
    }
}
