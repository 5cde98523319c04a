package dev.ortho.editor;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Checked;
import dev.ortho.language.editing.Analyzer;
import dev.ortho.language.editing.Edit;
import dev.ortho.language.editing.Fix;
import dev.ortho.language.editing.Hover;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.OutlineEntry;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Proposal;
import dev.ortho.language.editing.Range;
import dev.ortho.language.editing.Refusal;
import dev.ortho.language.editing.Token;
import dev.ortho.library.StandardLibrary;
import dev.ortho.project.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Folders of models, and the unsaved text of some of their files. Any thread may call it. */
public final class Workspace {
    private final Analyzer analyzer = new Analyzer();
    private final Map<Path, String> buffers = new HashMap<>();
    private List<Path> roots = List.of();
    private List<Path> libraries = List.of();

    /** Library files that are not plain files are copied below the folder, so that an editor can show them. */
    public Workspace(Path copies) {}

    /** The folders whose models are edited. */
    public synchronized void roots(List<Path> folders) {
        roots = List.copyOf(folders);
    }

    /** Libraries for every model, as {@code --path} gives them. */
    public synchronized void libraries(List<Path> foldersOrJars) {
        libraries = List.copyOf(foldersOrJars);
    }

    /** Has a text count in the place of a file's, until the file is closed. */
    public synchronized void edit(Path file, String text) {
        buffers.put(file, text.replace("\r\n", "\n"));
    }

    public synchronized void close(Path file) {
        buffers.remove(file);
    }

    /** Call it when files have been made, moved or deleted. A change of a file's text is seen without it. */
    public void refresh() {}

    /** The problems of every file of every model. A file without any has an empty list. */
    public synchronized Map<Path, List<Problem>> diagnostics() throws InterruptedException {
        Map<Path, List<Problem>> result = new TreeMap<>();
        for (Path root : roots) {
            Sources sources = Sources.load(List.of(root), libraries);
            List<SourceFile> model = new ArrayList<>();
            for (SourceFile file : sources.model()) {
                result.put(Path.of(file.name()), new ArrayList<>());
                model.add(new SourceFile(file.name(), buffers.getOrDefault(Path.of(file.name()), file.text()), false));
            }
            Checked checked = analyzer.analyze(model, StandardLibrary::sources).checked();
            for (Diagnostic found : checked.diagnostics()) {
                Location at = Objects.requireNonNull(found.location());
                result.computeIfAbsent(Path.of(at.file().name()), file -> new ArrayList<>())
                        .add(new Problem(new Lines(at.file().text()).range(at), found.severity(), found.message()));
            }
        }
        return result;
    }

    /** The same, for the models that hold one of these files. */
    public Map<Path, List<Problem>> diagnostics(Collection<Path> files) throws InterruptedException {
        return diagnostics();
    }

    public List<Proposal> complete(Path file, Position at) {
        return List.of();
    }

    public Optional<Hover> hover(Path file, Position at) {
        return Optional.empty();
    }

    public Optional<Place> definition(Path file, Position at) {
        return Optional.empty();
    }

    public List<Place> references(Path file, Position at, boolean withDeclaration) {
        return List.of();
    }

    public Range prepareRename(Path file, Position at) {
        return definition(file, at)
                .orElseThrow(() -> new Refusal("there is no name here"))
                .range();
    }

    public Map<Path, List<Edit>> rename(Path file, Position at, String name) {
        return Map.of(file, List.of(new Edit(prepareRename(file, at), name)));
    }

    public List<OutlineEntry> outline(Path file) {
        return List.of();
    }

    public List<Edit> format(Path file) {
        return List.of();
    }

    public List<Fix> fixes(Path file, Range range) {
        return List.of();
    }

    public List<Token> tokens(Path file) {
        return List.of();
    }

    public static List<Token> lexicalTokens(String text) {
        return List.of();
    }
}
