package dev.ortho.project;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** A packed library: a jar of source files and Java classes. It is read in place, and never unpacked. */
public final class LibraryJar {
    /** What stands between a jar's path and an entry's, in the name of a source file. */
    public static final String SEPARATOR = "!/";

    private static final String FORMAT_ATTRIBUTE = "Ortho-Library-Format";
    private static final String FORMAT = "1";

    /** Compression lets a small jar hold more than fits in memory. */
    private static final int MOST_TEXT = 256 << 20;

    /** Every entry has this date, so that the same files always give the same jar. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private LibraryJar() {}

    static List<SourceFile> sources(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            checkFormat(jar.getManifest(), path);
            List<String> names = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> Folders.hasExtension(name, Folders.SOURCE) && !("/" + name).contains("/."))
                    .sorted()
                    .toList();
            if (names.isEmpty()
                    && jar.stream().noneMatch(entry -> entry.getName().endsWith(Folders.CLASS))) {
                throw Folders.noSources(path);
            }
            List<SourceFile> sources = new ArrayList<>();
            long size = 0;
            for (String name : names) {
                try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
                    SourceFile source = SourceText.read(path + SEPARATOR + name, in);
                    size += source.text().length();
                    sources.add(source);
                }
                if (size > MOST_TEXT) {
                    throw new InvalidModelException(
                            null, "the library '" + path + "' holds more than " + (MOST_TEXT >> 20) + " MB of text");
                }
            }
            return sources;
        } catch (ZipException | EOFException e) {
            throw new InvalidModelException(null, "the library '" + path + "' is neither a folder nor an intact jar");
        }
    }

    /** A jar that another tool made has no such attribute, and is read as the first format. */
    private static void checkFormat(@Nullable Manifest manifest, Path path) {
        String format = manifest == null ? null : manifest.getMainAttributes().getValue(FORMAT_ATTRIBUTE);
        if (format != null && !format.equals(FORMAT)) {
            throw new InvalidModelException(
                    null, "the library '" + path + "' is of format " + format + ", and needs a later release of Ortho");
        }
    }

    /**
     * The bytes of a jar. Each source goes into the folder of its package.
     *
     * @param classes class files by their internal names
     */
    public static byte[] pack(List<SourceFile> sources, Map<String, byte[]> classes) {
        Map<String, byte[]> entries = new TreeMap<>();
        for (SourceFile source : sources) {
            String file = Path.of(source.name()).getFileName().toString().replaceFirst("(?i)\\.ortho$", "");
            String stem = Sources.packageOf(source).replace('.', '/') + "/" + file.replaceFirst("^\\.+", "");
            String name = stem + Folders.SOURCE;
            for (int copy = 2; entries.containsKey(name); copy++) {
                name = stem + "-" + copy + Folders.SOURCE;
            }
            entries.put(name, source.text().getBytes(StandardCharsets.UTF_8));
        }
        classes.forEach((name, code) -> entries.put(name + Folders.CLASS, code));
        String manifest = "Manifest-Version: 1.0\r\n" + FORMAT_ATTRIBUTE + ": " + FORMAT + "\r\n\r\n";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            add(jar, JarFile.MANIFEST_NAME, manifest.getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                add(jar, entry.getKey(), entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream jar, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(DATE);
        jar.putNextEntry(entry);
        jar.write(content);
    }
}
