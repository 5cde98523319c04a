package dev.ortho.editor;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.editing.Analyzer;
import dev.ortho.language.editing.Snapshot;
import dev.ortho.library.StandardLibrary;
import dev.ortho.project.Folders;
import dev.ortho.project.Project;
import dev.ortho.project.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Knows which models the roots and the open files make up, and keeps them up to date. */
final class Models {
    /** A file as one of its models sees it. */
    record View(Snapshot snapshot, SourceFile file) {}

    private final Analyzer analyzer;
    private final LibraryCopies copies;
    private final Map<Path, String> buffers = new HashMap<>();
    private final List<SourceFile> standard = StandardLibrary.packages().stream()
            .flatMap(name -> StandardLibrary.sources(name).stream())
            .toList();
    private List<Path> roots = List.of();
    private List<Path> libraries = List.of();
    private Map<List<Path>, EditedModel> models = new LinkedHashMap<>();
    private boolean isCurrent;

    Models(Analyzer analyzer, LibraryCopies copies) {
        this.analyzer = analyzer;
        this.copies = copies;
    }

    void roots(List<Path> folders) {
        roots = folders;
        refresh();
    }

    void libraries(List<Path> foldersOrJars) {
        libraries = foldersOrJars;
        refresh();
    }

    void edit(Path file, String text) {
        if (!copies.contains(file)) {
            String old = buffers.put(file, text);
            isCurrent &= old != null && (old.equals(text) || !file.endsWith(Project.FILE_NAME));
        }
    }

    void close(Path file) {
        isCurrent &= buffers.remove(file) == null;
    }

    void refresh() {
        isCurrent = false;
    }

    /** The buffer's text as it is, or else that of the file; empty if it cannot be read. */
    String text(Path file) {
        String buffer = buffers.get(file);
        try {
            return buffer != null ? buffer : SourceText.read(file).text();
        } catch (InvalidModelException e) {
            return "";
        }
    }

    /** The path by which the editor knows a file, which may lead through a link. */
    Path pathOf(SourceFile file) {
        if (!LibraryCopies.isOnDisk(file)) {
            return copies.write(file);
        }
        Path path = Path.of(file.name());
        if (buffers.containsKey(path)) {
            return path;
        }
        Path real = Folders.canonical(path);
        return buffers.keySet().stream()
                .filter(open -> open.endsWith(real.getFileName()) || Files.isSymbolicLink(open))
                .filter(open -> Folders.canonical(open).equals(real))
                .findFirst()
                .orElse(path.normalize());
    }

    /** Every model, read afresh. */
    List<EditedModel> all() {
        List<EditedModel> all = List.copyOf(known());
        all.forEach(model -> model.update(libraries, buffers));
        return all;
    }

    /** The models that hold one of some files, read afresh. */
    List<EditedModel> holding(List<Path> files) {
        List<EditedModel> holders = files.stream()
                .flatMap(file -> holders(file).stream())
                .distinct()
                .toList();
        holders.forEach(model -> model.update(libraries, buffers));
        return holders;
    }

    /** A file as its first model sees it, or by itself if it has none that can be read. */
    View view(Path file) {
        for (EditedModel model : holders(file)) {
            Optional<View> view = view(model, file);
            if (view.isPresent()) {
                return view.get();
            }
        }
        SourceFile source = standard.stream()
                .filter(library -> copies.isCopy(file, library))
                .findFirst()
                .orElseGet(() -> new SourceFile(file.toString(), text(file), false));
        return new View(analyzer.snapshot(List.of(), StandardLibrary::sources, StandardLibrary.packages()), source);
    }

    List<View> views(Path file) {
        return holders(file).stream()
                .flatMap(model -> view(model, file).stream())
                .toList();
    }

    /** Whether a file is part of the user's own work, and not only of a library. */
    boolean isOwned(Path file) {
        Path real = Folders.canonical(file);
        return known().stream().anyMatch(model -> model.owns(real))
                || (!copies.contains(file)
                        && roots.stream().map(Folders::canonical).anyMatch(real::startsWith));
    }

    /** Whether a model that holds a file cannot be read at present, or is partly XMI. */
    boolean isPartlyUnseen(Path file) {
        return holders(file).stream()
                .anyMatch(model -> !model.failure().isEmpty() || model.reading().hasXmi());
    }

    /** A file of the standard library or of a jar, by the name that messages give it. */
    Optional<SourceFile> packedFileNamed(String name) {
        return Stream.concat(known().stream().flatMap(Models::packedFiles), standard.stream())
                .filter(file -> file.name().equals(name))
                .findFirst();
    }

    /** Those that own it come first, and the nearest project before them. */
    private List<EditedModel> holders(Path file) {
        Path real = Folders.canonical(file);
        Optional<Path> nearest = Project.fileAbove(real);
        return known().stream()
                .filter(model -> copies.contains(file) ? packedFile(model, file).isPresent() : model.holds(real))
                .sorted(Comparator.comparing((EditedModel model) -> !model.owns(real))
                        .thenComparing(model ->
                                !model.projectFile().map(Folders::canonical).equals(nearest)))
                .toList();
    }

    private Optional<View> view(EditedModel model, Path file) {
        model.update(libraries, buffers);
        return Optional.ofNullable(model.reading().files().get(Folders.canonical(file)))
                .or(() -> packedFile(model, file))
                .filter(source -> model.failure().isEmpty())
                .map(source -> new View(model.reading().snapshot(), source));
    }

    private Optional<SourceFile> packedFile(EditedModel model, Path copy) {
        return Stream.concat(packedFiles(model), standard.stream())
                .filter(file -> copies.isCopy(copy, file))
                .findFirst();
    }

    private static Stream<SourceFile> packedFiles(EditedModel model) {
        return model.reading().sources().libraries().stream().filter(file -> !LibraryCopies.isOnDisk(file));
    }

    private Collection<EditedModel> known() {
        if (!isCurrent) {
            Map<List<Path>, EditedModel> old = models;
            models = new LinkedHashMap<>();
            discover(paths -> models.computeIfAbsent(paths, key -> {
                EditedModel model = old.containsKey(key) ? old.get(key) : new EditedModel(key, analyzer);
                model.update(libraries, buffers);
                return model;
            }));
            isCurrent = true;
        }
        return models.values();
    }

    private void discover(Consumer<List<Path>> add) {
        Map<Path, Path> found = new LinkedHashMap<>();
        Stream.concat(
                        roots.stream().flatMap(root -> Scan.of(root).stream()),
                        buffers.keySet().stream().sorted())
                .filter(file -> !copies.contains(file))
                .forEach(file -> found.putIfAbsent(Folders.canonical(file), file));
        Set<Path> projects = new HashSet<>();
        found.values().stream()
                .map(Path::getParent)
                .distinct()
                .flatMap(folder -> Project.fileAbove(folder).stream())
                .filter(project -> projects.add(Folders.canonical(project)))
                .forEach(project -> add.accept(List.of(project)));
        List<EditedModel> ofProjects = List.copyOf(models.values());
        Predicate<Path> isClaimed =
                file -> isInLibrary(file) || ofProjects.stream().anyMatch(model -> model.holds(file));
        // One project's library may also be a part of the loose files around it, but is no model by itself.
        List<Path> loose = found.entrySet().stream()
                .filter(file -> !file.getKey().endsWith(Project.FILE_NAME))
                .filter(file -> !isClaimed.test(file.getKey())
                        || (Project.fileAbove(file.getKey()).isEmpty()
                                && !isInLibrary(file.getKey())
                                && ofProjects.stream().noneMatch(model -> model.owns(file.getKey()))))
                .map(Map.Entry::getValue)
                .toList();
        Map<Optional<Path>, List<Path>> byRoot =
                loose.stream().collect(Collectors.groupingBy(this::rootOf, LinkedHashMap::new, Collectors.toList()));
        byRoot.forEach((root, files) -> root
                .map(folder -> LooseFiles.group(folder, files, this::text))
                .orElseGet(() -> files.stream().map(List::of).toList())
                .stream()
                .filter(group -> !group.stream().map(Folders::canonical).allMatch(isClaimed))
                .forEach(add));
    }

    private boolean isInLibrary(Path file) {
        return libraries.stream().map(Folders::canonical).anyMatch(file::startsWith);
    }

    /** The innermost, if the file is one that a search of that root would find. */
    private Optional<Path> rootOf(Path file) {
        return roots.stream()
                .filter(root -> file.startsWith(root) && !file.equals(root) && Scan.isSource(file))
                .filter(root ->
                        !("/" + root.relativize(file)).replace('\\', '/').contains("/."))
                .max(Comparator.comparingInt(Path::getNameCount));
    }
}
