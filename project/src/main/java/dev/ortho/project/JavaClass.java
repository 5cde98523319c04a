package dev.ortho.project;

import dev.ortho.ir.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A class file that lies among a model's sources or in a library.
 *
 * @param origin its file, as messages show it
 * @param path where it lies in its folder or jar, without the extension
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared only by its content.
public record JavaClass(String origin, String path, byte[] code) {
    private static final int MOST_BYTES = 256 << 20;
    private static final Pattern CALL = Pattern.compile("\\bnative\\b|\\bjavaMethod\\b");

    /** Whether a file might declare a Java function. If none does, no class file is read. */
    static boolean mayBeCalledFrom(SourceFile file) {
        return (file.text().contains("native") || file.text().contains("javaMethod"))
                && CALL.matcher(file.text()).find();
    }

    /** All those in and below a folder, or in a jar. The listener is told each file of a folder. */
    static List<JavaClass> readAll(Path container, Consumer<Path> onRead) throws IOException {
        List<JavaClass> classes = new ArrayList<>();
        int room = MOST_BYTES;
        if (Files.isDirectory(container)) {
            for (Path file : Folders.list(container, Folders.CLASS, inner -> false)) {
                onRead.accept(file);
                String path = Folders.portableName(container.relativize(file));
                room -= add(classes, file.toString(), path, Files.newInputStream(file), room);
            }
            return classes;
        }
        try (ZipFile jar = new ZipFile(container.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (path.endsWith(Folders.CLASS) && !path.startsWith("META-INF/")) {
                    room -= add(
                            classes, container + LibraryJar.SEPARATOR + path, path, jar.getInputStream(entry), room);
                }
            }
        }
        return classes;
    }

    private static int add(List<JavaClass> classes, String origin, String path, InputStream content, int room)
            throws IOException {
        try (content) {
            byte[] code = content.readNBytes(room + 1);
            if (code.length > room) {
                throw new IOException("it holds more than " + (MOST_BYTES >> 20) + " MB of Java classes");
            }
            classes.add(new JavaClass(origin, path.substring(0, path.length() - Folders.CLASS.length()), code));
            return code.length;
        }
    }
}
