package dev.ortho.sweep.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A file that only grows, by lines that each begin with their checksum. A line is with the operating system when
 * {@link #append} returns, so killing the process cannot lose it. It is forced to the disk about once a second.
 */
final class LineFile implements Closeable {
    private static final int PREFIX = 9;
    private static final long SYNC_NANOS = 1_000_000_000;

    /** Where a line is, without its line feed. */
    record Place(long offset, int length) {}

    private final RandomAccessFile file;
    private long lastSync = System.nanoTime();

    LineFile(Path path) throws IOException {
        // This way of opening words a failure better.
        Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
                .close();
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    /** False if another sweep has the file. The lock goes with its process. */
    boolean lock() throws IOException {
        try {
            return file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    boolean isEmpty() throws IOException {
        return file.length() == 0;
    }

    void clear() throws IOException {
        file.setLength(0);
    }

    /** All lines that were ended. A last one that a kill has torn is not among them. */
    List<Place> places() throws IOException {
        List<Place> places = new ArrayList<>();
        byte[] buffer = new byte[1 << 16];
        long start = 0;
        long position = 0;
        file.seek(0);
        for (int count = file.read(buffer); count > 0; count = file.read(buffer)) {
            for (int i = 0; i < count; i++, position++) {
                if (buffer[i] == '\n') {
                    places.add(new Place(start, (int) Math.min(position - start, Integer.MAX_VALUE)));
                    start = position + 1;
                }
            }
        }
        return places;
    }

    /** Cuts off what follows this line. */
    void endAfter(Place last) throws IOException {
        file.setLength(last.offset() + last.length() + 1);
    }

    /** Null if the line is damaged. Version control may have put a carriage return at its end. */
    @Nullable
    String read(Place place) throws IOException {
        byte[] bytes = new byte[place.length()];
        file.seek(place.offset());
        file.readFully(bytes);
        String line = new String(bytes, StandardCharsets.UTF_8).stripTrailing();
        String text = line.substring(Math.min(PREFIX, line.length()));
        return line.startsWith(prefix(text)) ? text : null;
    }

    Place append(String text) throws IOException {
        byte[] bytes = (prefix(text) + text + "\n").getBytes(StandardCharsets.UTF_8);
        long offset = file.length();
        file.seek(offset);
        file.write(bytes);
        if (System.nanoTime() - lastSync > SYNC_NANOS) {
            file.getFD().sync();
            lastSync = System.nanoTime();
        }
        return new Place(offset, bytes.length - 1);
    }

    private static String prefix(String text) {
        CRC32 checksum = new CRC32();
        checksum.update(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue()) + " ";
    }

    @Override
    public void close() throws IOException {
        try (file) {
            file.getFD().sync();
        }
    }
}
