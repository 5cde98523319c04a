package dev.ortho.simulator.cache;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A folder of entries by key, shared by any number of runs at once. It never fails: what is damaged or cannot be read
 * is a miss, and what cannot be written is not kept. An entry is the format's version, a checksum of key and content,
 * and the content.
 */
public final class DesignCache {
    private static final int VERSION = 1;
    private static final int HEADER = Integer.BYTES + Long.BYTES;
    private static final long DEFAULT_CAPACITY = 256L << 20;
    private static final String EXTENSION = ".design";

    private final Path folder;
    private final long capacity;

    public DesignCache(Path root) {
        this(root, DEFAULT_CAPACITY);
    }

    DesignCache(Path root, long capacity) {
        this.folder = root.resolve("designs");
        this.capacity = capacity;
    }

    public byte @Nullable [] read(String key) {
        Path file = folder.resolve(key + EXTENSION);
        try {
            if (!CacheFolder.isPrivate(folder) || Files.size(file) > capacity) {
                return null;
            }
            byte[] entry = Files.readAllBytes(file);
            if (entry.length < HEADER) {
                return null;
            }
            byte[] content = Arrays.copyOfRange(entry, HEADER, entry.length);
            if (!Arrays.equals(header(key, content), Arrays.copyOf(entry, HEADER))) {
                return null;
            }
            markUsed(file);
            return content;
        } catch (IOException e) {
            return null;
        }
    }

    /** Returns whether the entry was kept. */
    public boolean write(String key, byte[] content) {
        try {
            CacheFolder.create(folder);
            if (!CacheFolder.isPrivate(folder) || HEADER + content.length > capacity) {
                return false;
            }
            evictDownTo(capacity - HEADER - content.length);
            Path draft = Files.createTempFile(folder, "draft-", EXTENSION);
            try {
                try (OutputStream out = Files.newOutputStream(draft)) {
                    out.write(header(key, content));
                    out.write(content);
                }
                Files.move(draft, folder.resolve(key + EXTENSION), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static byte[] header(String key, byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(key.getBytes(StandardCharsets.UTF_8));
        checksum.update(content);
        return ByteBuffer.allocate(HEADER)
                .putInt(VERSION)
                .putLong(checksum.getValue())
                .array();
    }

    private static void markUsed(Path file) {
        try {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        } catch (IOException ignored) {
            // A read-only cache still serves, and evicts nothing.
        }
    }

    private record Entry(Path file, long size, FileTime lastUse) {}

    /** Removes the entries that have been unused for longest. Drafts that a killed run left go the same way. */
    private void evictDownTo(long room) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
            for (Path file : files) {
                try {
                    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                    entries.add(new Entry(file, attributes.size(), attributes.lastModifiedTime()));
                } catch (NoSuchFileException ignored) {
                    // Another run has just evicted it.
                }
            }
        }
        entries.sort(Comparator.comparing(Entry::lastUse).reversed());
        long kept = 0;
        for (Entry entry : entries) {
            kept += entry.size();
            if (kept > room) {
                Files.deleteIfExists(entry.file());
            }
        }
    }
}
