package dev.ortho.project;

import dev.ortho.ir.InvalidModelException;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Lists what folders hold, in an order that no locale or file system changes. */
public final class Folders {
    static final String SOURCE = ".ortho";
    static final String CLASS = ".class";

    private Folders() {}

    /** The source files in and below a folder. */
    public static List<Path> sourceFiles(Path folder) throws IOException {
        return list(folder, SOURCE, inner -> false);
    }

    /** None only if the library is all Java. */
    static List<Path> libraryFiles(Path folder) throws IOException {
        List<Path> files = sourceFiles(folder);
        if (files.isEmpty() && list(folder, CLASS, inner -> false).isEmpty()) {
            throw noSources(folder);
        }
        return files;
    }

    static InvalidModelException noSources(Path container) {
        return new InvalidModelException(null, "there is no " + SOURCE + " file in '" + container + "'");
    }

    /**
     * Hidden files and folders are left out: editors and version control keep their own copies there.
     *
     * @param foreign tells other inner folders to leave out
     */
    static List<Path> list(Path folder, String extension, Predicate<Path> foreign) throws IOException {
        // Names in a legacy code page may differ only in bytes that their text does not show.
        Set<Path> files =
                new TreeSet<>(Comparator.comparing(Folders::portableName).thenComparing(Comparator.naturalOrder()));
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                boolean skip = isHidden(inner) || (!inner.equals(folder) && foreign.test(inner));
                return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (hasExtension(file.toString(), extension) && !isHidden(file)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                if (e instanceof FileSystemLoopException || isHidden(file)) {
                    return FileVisitResult.CONTINUE;
                }
                throw e;
            }

            private boolean isHidden(Path path) {
                return !path.equals(folder) && path.getFileName().toString().startsWith(".");
            }
        });
        return List.copyOf(files);
    }

    static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }

    static String portableName(Path file) {
        return file.toString().replace('\\', '/');
    }

    /** The real path, as far as it exists. */
    public static Path canonical(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : canonical(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    /** False if either is missing. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
