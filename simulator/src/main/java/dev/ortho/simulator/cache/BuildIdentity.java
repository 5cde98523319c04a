package dev.ortho.simulator.cache;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** Tells this build of the product from every other, since a design compiled by one must not run on another. */
public final class BuildIdentity {
    private static final String PRODUCT_PACKAGE = "dev/ortho";

    private BuildIdentity() {}

    /** Adds every jar and class folder that holds a part of the product. False if they cannot all be found. */
    public static boolean addTo(CacheKey key) {
        try {
            List<URL> parts =
                    Collections.list(BuildIdentity.class.getClassLoader().getResources(PRODUCT_PACKAGE));
            for (URL part : parts) {
                if (part.openConnection() instanceof JarURLConnection entry) {
                    addJar(key, pathOf(entry.getJarFileURL()));
                } else {
                    addFolder(key, pathOf(part).resolve("../..").normalize());
                }
            }
            // Which Java methods a model may call depends on the release.
            key.add(Runtime.version().feature());
            return !parts.isEmpty();
        } catch (IOException | UncheckedIOException | URISyntaxException e) {
            return false;
        }
    }

    private static Path pathOf(URL url) throws IOException, URISyntaxException {
        if (!url.getProtocol().equals("file")) {
            throw new IOException(url + " is not a file");
        }
        return Path.of(url.toURI());
    }

    /** Only the directory at the end of the jar is read: it holds a checksum of every entry. */
    static void addJar(CacheKey key, Path jar) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(jar.toFile(), "r")) {
            file.seek(directoryStart(file));
            CRC32 checksum = new CRC32();
            byte[] buffer = new byte[1 << 16];
            for (int count = file.read(buffer); count >= 0; count = file.read(buffer)) {
                checksum.update(buffer, 0, count);
            }
            key.add(file.length()).add(checksum.getValue());
        }
    }

    /** The start of the file, if the jar does not end in a plain record that says where its directory starts. */
    private static long directoryStart(RandomAccessFile jar) throws IOException {
        ByteBuffer end = ByteBuffer.allocate(ZipFile.ENDHDR).order(ByteOrder.LITTLE_ENDIAN);
        jar.seek(jar.length() - ZipFile.ENDHDR);
        jar.readFully(end.array());
        return end.getInt(0) == ZipFile.ENDSIG ? Math.max(0, end.getInt(ZipFile.ENDOFF)) : 0;
    }

    private static void addFolder(CacheKey key, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                key.add(file.toString())
                        .add(Files.size(file))
                        .add(Files.getLastModifiedTime(file).toMillis());
            }
        }
    }
}
