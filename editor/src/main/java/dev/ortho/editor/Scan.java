package dev.ortho.editor;

import dev.ortho.project.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the project files and the source files below a root, past hidden and unreadable folders. */
final class Scan extends SimpleFileVisitor<Path> {
    /** An editor may be opened on a whole home folder, and must still answer. */
    private static final int MOST_ENTRIES = 100_000;

    private final Path root;
    private final List<Path> found = new ArrayList<>();
    private int entries;

    private Scan(Path root) {
        this.root = root;
    }

    static List<Path> of(Path root) {
        Scan scan = new Scan(root);
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, scan);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return scan.found.stream().sorted().toList();
    }

    static boolean isSource(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".ortho");
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : next();
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (attributes.isRegularFile() && !isHidden(file) && (isSource(file) || file.endsWith(Project.FILE_NAME))) {
            found.add(file);
        }
        return next();
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
        return next();
    }

    @Override
    public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException e) {
        return next();
    }

    private FileVisitResult next() {
        return ++entries < MOST_ENTRIES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
    }

    private boolean isHidden(Path path) {
        return !path.equals(root) && path.getFileName().toString().startsWith(".");
    }
}
