package dev.ortho.simulator.sources;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads files, folders and jars. A file that it has read before, under whatever name, is passed over. */
final class SourceLoader {
    private static final String EXTENSION = ".ortho";

    private final Set<Path> seen = new HashSet<>();

    /** A file of any name, or the source files in and below a folder. */
    List<SourceFile> model(Path path) {
        try {
            return readAll(Files.isDirectory(path) ? requireSome(list(path), path) : List.of(path));
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** The source files of a folder or a jar. */
    List<SourceFile> library(Path path) {
        try {
            if (Files.isDirectory(path)) {
                return readAll(requireSome(list(path), path));
            }
            return isNew(path) ? requireSome(readJar(path), path) : List.of();
        } catch (ZipException e) {
            throw new InvalidModelException(null, "the library '" + path + "' is neither a folder nor an intact jar");
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    private List<SourceFile> readAll(List<Path> files) throws IOException {
        List<SourceFile> sources = new ArrayList<>();
        for (Path file : files) {
            if (isNew(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    sources.add(SourceText.read(file.toString(), in));
                }
            }
        }
        return sources;
    }

    private boolean isNew(Path file) throws IOException {
        // A pipe can be read, but has no real path.
        return seen.add(Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath());
    }

    private static List<SourceFile> readJar(Path path) throws IOException {
        List<SourceFile> sources = new ArrayList<>();
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        try (ZipFile jar = new ZipFile(path.toFile())) {
            List<String> names = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> hasExtension(name) && !("/" + name).contains("/."))
                    .sorted()
                    .toList();
            for (String name : names) {
                try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
                    sources.add(SourceText.read(path + "!/" + name, in));
                }
            }
        }
        return sources;
    }

    /** Hidden files and folders are left out: editors and version control keep their own copies there. */
    private static List<Path> list(Path folder) throws IOException {
        TreeMap<String, Path> files = new TreeMap<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return isHidden(inner) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (hasExtension(file.toString()) && !isHidden(file)) {
                    files.put(file.toString().replace('\\', '/'), file);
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
        return List.copyOf(files.values());
    }

    private static boolean hasExtension(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    private static <T> List<T> requireSome(List<T> files, Path container) {
        if (files.isEmpty()) {
            throw new InvalidModelException(null, "there is no " + EXTENSION + " file in '" + container + "'");
        }
        return files;
    }

    private static InvalidModelException unreadable(Path path, IOException e) {
        String name = path.toString();
        String reason = e.getMessage();
        if (e instanceof FileSystemException failure) {
            name = Objects.requireNonNullElse(failure.getFile(), name);
            reason = failure.getReason();
        }
        if (e instanceof NoSuchFileException) {
            reason = "there is no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new InvalidModelException(null, "cannot read '" + name + "': " + reason);
    }
}
