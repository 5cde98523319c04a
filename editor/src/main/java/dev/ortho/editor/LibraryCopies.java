package dev.ortho.editor;

import com.google.common.hash.Hashing;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.editing.Refusal;
import dev.ortho.project.FileErrors;
import dev.ortho.project.LibraryJar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;

/** Read-only copies of the files of the standard library and of jars, which any editor can open. */
final class LibraryCopies {
    private static final int HASH_DIGITS = 12;
    private static final Pattern UNSAFE = Pattern.compile("[^\\w.-]");

    private final Path folder;

    LibraryCopies(Path folder) {
        this.folder = folder;
    }

    static boolean isOnDisk(SourceFile file) {
        return !file.standard() && !isInJar(file.name());
    }

    /** A folder's name may end in an exclamation mark too. */
    private static boolean isInJar(String name) {
        int separator = name.indexOf(LibraryJar.SEPARATOR);
        while (separator >= 0 && Files.isDirectory(Path.of(name.substring(0, separator + 1)))) {
            separator = name.indexOf(LibraryJar.SEPARATOR, separator + 1);
        }
        return separator >= 0;
    }

    boolean contains(Path file) {
        return file.startsWith(folder);
    }

    boolean isCopy(Path path, SourceFile file) {
        return contains(path) && path.endsWith(nameOf(file)) && path.equals(pathOf(file));
    }

    /** Each version of a file has its own place. */
    private Path pathOf(SourceFile file) {
        String version = Hashing.sha256()
                .hashString(file.name() + "\0" + file.text(), StandardCharsets.UTF_8)
                .toString();
        return folder.resolve(version.substring(0, HASH_DIGITS)).resolve(nameOf(file));
    }

    /** Only the harmless end of a jar entry's name, so that no copy lands elsewhere. */
    private static String nameOf(SourceFile file) {
        return UNSAFE.matcher(file.name().substring(file.name().lastIndexOf('/') + 1))
                .replaceAll("_");
    }

    /** Makes the copy, unless it is there and intact. */
    Path write(SourceFile file) {
        Path copy = pathOf(file);
        byte[] bytes = file.text().getBytes(StandardCharsets.UTF_8);
        try {
            if (!Files.exists(copy) || !Arrays.equals(Files.readAllBytes(copy), bytes)) {
                Path home = Objects.requireNonNull(copy.getParent());
                createPrivate(home);
                Path draft = Files.write(Files.createTempFile(home, ".", ".draft"), bytes);
                // Windows does not replace a read-only file.
                copy.toFile().setWritable(true);
                Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
                copy.toFile().setReadOnly();
            }
            return copy;
        } catch (IOException e) {
            throw new Refusal(FileErrors.cannot("write a copy of " + file.name() + " to", copy, e));
        }
    }

    /** The folder may lie in the cache, which is used only while nobody else can write there. */
    private static void createPrivate(Path home) throws IOException {
        if (home.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    home, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(home);
        }
    }
}
