package dev.ortho.editor;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.editing.Analyzer;
import dev.ortho.project.Folders;
import dev.ortho.project.Project;
import dev.ortho.project.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One model of the workspace: what {@code ortho check} covers when it is given certain paths. */
final class EditedModel {
    private final List<Path> paths;
    private final Analyzer analyzer;
    private Reading reading;
    private List<Diagnostic> failure = List.of();

    /** The paths are a project file, or source files. */
    EditedModel(List<Path> paths, Analyzer analyzer) {
        this.paths = paths;
        this.analyzer = analyzer;
        this.reading = new Reading(Sources.load(List.of(), List.of()), analyzer);
    }

    List<Path> paths() {
        return paths;
    }

    Optional<Path> projectFile() {
        return paths.stream().filter(path -> path.endsWith(Project.FILE_NAME)).findFirst();
    }

    /** Reads the files again. What is known about them is kept if none has changed, or if they cannot be read. */
    void update(List<Path> libraries, Map<Path, String> buffers) {
        List<Path> present = paths.stream()
                .filter(path -> Files.exists(path) || buffers.containsKey(path))
                .toList();
        try {
            Sources sources = Sources.load(present, libraries, buffers);
            if (!sources.equals(reading.sources())) {
                reading = new Reading(sources, analyzer);
            }
            failure = List.of();
        } catch (InvalidModelException e) {
            failure = e.diagnostics();
        }
    }

    Reading reading() {
        return reading;
    }

    /** Why the files could not be read the last time; empty if they could. */
    List<Diagnostic> failure() {
        return failure;
    }

    /** By its real path. While a project cannot be read, it is taken to hold all that is in its folder. */
    boolean holds(Path file) {
        return reading.files().containsKey(file)
                || paths.stream().map(Folders::canonical).anyMatch(file::equals)
                || (!failure.isEmpty()
                        && projectFile()
                                .filter(project ->
                                        Project.fileAbove(file).equals(Optional.of(Folders.canonical(project))))
                                .isPresent());
    }

    /** Whether a file is one of its own, and not a library's. */
    boolean owns(Path file) {
        SourceFile source = reading.files().get(file);
        return source != null && reading.sources().model().contains(source);
    }
}
