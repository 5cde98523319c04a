package dev.ortho.simulator.cache;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A digest of a sequence of texts. Different sequences differ, also where their concatenations are the same. */
public final class CacheKey {
    private final MessageDigest digest;

    public CacheKey() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    public CacheKey add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    public CacheKey add(byte[] bytes) {
        add(bytes.length);
        digest.update(bytes);
        return this;
    }

    public CacheKey add(long number) {
        digest.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
        return this;
    }

    /** Ends the sequence, and gives the digest in hexadecimal. */
    public String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
