package dev.ortho.project;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads files, folders, jars and projects. A file that it has read before, under whatever name, is passed over. */
final class SourceLoader {
    private final Map<Path, String> unsaved = new TreeMap<>();
    private final Set<Object> seen = new HashSet<>();
    private final List<SourceFile> model = new ArrayList<>();
    private final List<SourceFile> libraries = new ArrayList<>();
    private final List<Path> libraryPaths = new ArrayList<>();
    private final List<Path> filesRead = new ArrayList<>();
    private final List<Path> sourceFolders = new ArrayList<>();
    private final Deque<Project.Entry> awaitedLibraries = new ArrayDeque<>();
    private @Nullable String top;

    SourceLoader(Map<Path, String> unsaved) {
        unsaved.forEach((file, text) -> this.unsaved.put(Folders.canonical(file), text));
    }

    /** The model comes first, so that a file that is also in a library counts as the model's. */
    Sources load(List<Path> modelPaths, List<Path> givenLibraries) {
        givenLibraries.forEach(path -> awaitedLibraries.add(new Project.Entry(path, null)));
        modelPaths.forEach(path -> read(new Project.Entry(path, null), this::model));
        while (!awaitedLibraries.isEmpty()) {
            read(awaitedLibraries.remove(), this::library);
        }
        for (SourceFile file : model) {
            top = top == null && XmiFiles.isXmi(file) ? XmiFiles.top(file) : top;
        }
        List<JavaClass> classes = classes();
        return new Sources(
                List.copyOf(model),
                List.copyOf(libraries),
                List.copyOf(libraryPaths),
                classes,
                List.copyOf(filesRead),
                top);
    }

    private List<JavaClass> classes() {
        List<JavaClass> classes = new ArrayList<>();
        if (Stream.concat(model.stream(), libraries.stream()).anyMatch(JavaClass::mayBeCalledFrom)) {
            for (Path container :
                    Stream.concat(sourceFolders.stream(), libraryPaths.stream()).toList()) {
                read(
                        new Project.Entry(container, null),
                        path -> classes.addAll(JavaClass.readAll(path, filesRead::add)));
            }
        }
        return List.copyOf(classes);
    }

    private void model(Path path) throws IOException {
        Optional<Path> projectFile = Project.fileAt(path);
        if (projectFile.isEmpty()) {
            sources(path, folder -> false, model);
        } else if (isNew(projectFile.get())) {
            Project project = Project.parse(
                    projectFile.get(), text(projectFile.get(), FileKind.PROJECT).text());
            top = top == null ? project.top() : top;
            project(project, model);
        }
    }

    private void library(Path path) throws IOException {
        Optional<Path> projectFile = Project.fileAt(path);
        if (projectFile.isPresent()) {
            if (isNew(projectFile.get())) {
                project(
                        Project.parse(
                                projectFile.get(),
                                text(projectFile.get(), FileKind.PROJECT).text()),
                        libraries);
            }
        } else if (isNew(path)) {
            if (Files.isDirectory(path)) {
                readAll(Folders.libraryFiles(path), libraries);
            } else {
                libraries.addAll(LibraryJar.sources(path));
                filesRead.add(path);
            }
            libraryPaths.add(path);
        }
    }

    /** A project's libraries, and other projects, may lie inside its source folders without being its sources. */
    private void project(Project project, List<SourceFile> into) {
        awaitedLibraries.addAll(project.libraries());
        Predicate<Path> foreign = folder -> Project.fileAt(folder).isPresent()
                || project.libraries().stream().anyMatch(library -> Folders.isSame(library.path(), folder));
        project.sources().forEach(source -> read(source, path -> sources(path, foreign, into)));
    }

    /** A file of any name, or the source files in and below a folder. */
    private void sources(Path path, Predicate<Path> foreign, List<SourceFile> into) throws IOException {
        if (!Files.isDirectory(path)) {
            readAll(List.of(path), into);
            return;
        }
        List<Path> files = Stream.concat(Folders.list(path, Folders.SOURCE, foreign).stream(), notYetSaved(path))
                .sorted(Comparator.comparing(Folders::portableName))
                .toList();
        if (files.isEmpty()) {
            throw Folders.noSources(path);
        }
        sourceFolders.add(path);
        readAll(files, into);
    }

    private Stream<Path> notYetSaved(Path folder) {
        Path root = Folders.canonical(folder);
        return unsaved.keySet().stream()
                .filter(file -> file.startsWith(root) && !Files.exists(file))
                .filter(file -> Folders.hasExtension(file.toString(), Folders.SOURCE))
                .map(file -> folder.resolve(root.relativize(file)));
    }

    private void readAll(List<Path> files, List<SourceFile> into) throws IOException {
        for (Path file : files) {
            if (isNew(file)) {
                into.add(text(file, FileKind.SOURCE));
            }
        }
    }

    private SourceFile text(Path file, FileKind kind) {
        filesRead.add(file);
        String text = unsaved.isEmpty() ? null : unsaved.get(Folders.canonical(file));
        return text == null
                ? kind.read(file, FileKind.XMI)
                : new SourceFile(file.toString(), SourceText.normalize(text), false);
    }

    /** The key tells hard links too. A pipe can be read, but has no real path. */
    private boolean isNew(Path path) throws IOException {
        if (!Files.exists(path) && unsaved.containsKey(Folders.canonical(path))) {
            return seen.add(Folders.canonical(path));
        }
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (attributes.isOther()) {
            return seen.add(path.toAbsolutePath());
        }
        return seen.add(attributes.fileKey() != null ? attributes.fileKey() : path.toRealPath());
    }

    /** An error that has no place of its own gets that of the project file's line, if there is one. */
    private static void read(Project.Entry entry, Reader reader) {
        try {
            reader.read(entry.path());
        } catch (IOException e) {
            throw new InvalidModelException(entry.location(), FileErrors.cannot("read", entry.path(), e));
        } catch (InvalidModelException e) {
            throw new InvalidModelException(e.diagnostics().stream()
                    .map(error ->
                            error.location() == null ? Diagnostic.error(entry.location(), error.message()) : error)
                    .toList());
        }
    }

    private interface Reader {
        void read(Path path) throws IOException;
    }
}
