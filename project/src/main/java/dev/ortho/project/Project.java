package dev.ortho.project;

import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a project file says. Its paths are resolved against its folder.
 *
 * @param sources never empty: a file that names none has its own folder
 * @param top the netlist to run unless another is asked for
 */
public record Project(
        Path file,
        List<Entry> sources,
        List<Entry> libraries,
        @Nullable String top) {
    public static final String FILE_NAME = "ortho.project";

    /** A path, and where the project file gives it. */
    public record Entry(Path path, @Nullable Location location) {}

    /** The project file that a path is, or that lies directly in it. */
    public static Optional<Path> fileAt(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(FILE_NAME) : path;
        return file.endsWith(FILE_NAME) && Files.isRegularFile(file) ? Optional.of(file) : Optional.empty();
    }

    /** The project file in the nearest folder that holds a path, or is that path. */
    public static Optional<Path> fileAbove(Path path) {
        return Stream.iterate(path.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .flatMap(place -> fileAt(place).stream())
                .findFirst();
    }

    /**
     * Reads a project file, and nothing that it names.
     *
     * @throws InvalidModelException if it cannot be read, or with every faulty line
     */
    public static Project read(Path file) {
        return parse(file, SourceText.read(file).text());
    }

    /** The same for a text that has not been saved. */
    public static Project parse(Path file, String text) {
        return new ProjectParser(file, new SourceFile(file.toString(), text, false)).parse();
    }
}
