package dev.ortho.editor;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Checked;
import dev.ortho.language.DeepStack;
import dev.ortho.language.editing.Analyzer;
import dev.ortho.language.editing.Edit;
import dev.ortho.language.editing.Fix;
import dev.ortho.language.editing.Highlighter;
import dev.ortho.language.editing.Hover;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.OutlineEntry;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Proposal;
import dev.ortho.language.editing.Range;
import dev.ortho.language.editing.Refusal;
import dev.ortho.language.editing.Snapshot;
import dev.ortho.language.editing.Token;
import dev.ortho.project.Project;
import dev.ortho.project.Sources;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Folders of models, and the unsaved text of some of their files. Any thread may call it, and the calls take turns,
 * except that none waits for an elaboration. Making one is slow, so keep it.
 */
public final class Workspace {
    /** What the checker says about one model, and where each of its files is. */
    private record Verdict(Reading reading, Checked checked, Path home, List<Path> files) {}

    private final Analyzer analyzer = new Analyzer();
    private final LibraryCopies copies;
    private final Models models;

    /** Library files that are not plain files are copied below the folder, so that an editor can show them. */
    public Workspace(Path copies) {
        this.copies = new LibraryCopies(plain(copies));
        this.models = new Models(analyzer, this.copies);
    }

    /** The folders whose models are edited. */
    public synchronized void roots(List<Path> folders) {
        models.roots(folders.stream().map(Workspace::plain).toList());
    }

    /** Libraries for every model, as {@code --path} gives them. */
    public synchronized void libraries(List<Path> foldersOrJars) {
        models.libraries(foldersOrJars.stream().map(Workspace::plain).toList());
    }

    /** Has a text count in the place of a file's, until the file is closed. */
    public synchronized void edit(Path file, String text) {
        models.edit(plain(file), text);
    }

    public synchronized void close(Path file) {
        models.close(plain(file));
    }

    /** Call it when files have been made, moved or deleted. A change of a file's text is seen without it. */
    public synchronized void refresh() {
        models.refresh();
    }

    /**
     * The problems of every file of every model. A file without any has an empty list.
     *
     * @throws InterruptedException if the thread is interrupted, which also ends the elaboration
     */
    public Map<Path, List<Problem>> diagnostics() throws InterruptedException {
        return diagnose(locked(models::all));
    }

    /** The same, for the models that hold one of these files. */
    public Map<Path, List<Problem>> diagnostics(Collection<Path> files) throws InterruptedException {
        return diagnose(locked(() -> models.holding(files.stream()
                .map(Workspace::plain)
                .filter(file -> !copies.contains(file))
                .toList())));
    }

    /** Best first, and not yet narrowed down to what has been typed of the word. */
    public List<Proposal> complete(Path file, Position at) {
        return ask(file, (snapshot, source) -> {
            String lineBreak = lineBreak(file);
            return snapshot.complete(source, at).stream()
                    .map(it -> new Proposal(
                            it.label(),
                            it.kind(),
                            it.detail(),
                            it.documentation(),
                            it.edit(),
                            with(lineBreak, it.imports())))
                    .toList();
        });
    }

    public Optional<Hover> hover(Path file, Position at) {
        return ask(file, (snapshot, source) -> snapshot.hover(source, at));
    }

    public Optional<Place> definition(Path file, Position at) {
        return ask(
                file,
                (snapshot, source) -> snapshot.definition(source, at)
                        .map(span -> new Place(models.pathOf(span.file()), span.range())));
    }

    /** In every model. An interface's function and the methods that implement it count as one. */
    public List<Place> references(Path file, Position at, boolean withDeclaration) {
        return ask(file, (snapshot, source) -> mentions(snapshot, source, at).places(withDeclaration));
    }

    /**
     * The range of the name at a position.
     *
     * @throws Refusal if no new name would do
     */
    public Range prepareRename(Path file, Position at) {
        return ask(file, (snapshot, source) -> {
            Range name = snapshot.renameable(source, at);
            mentions(snapshot, source, at).requireOwned();
            return name;
        });
    }

    /**
     * The edits that rename something in every model.
     *
     * @throws Refusal if a model would then have a new error, or another meaning
     */
    public Map<Path, List<Edit>> rename(Path file, Position at, String name) {
        prepareRename(file, at);
        return ask(file, (snapshot, source) -> mentions(snapshot, source, at).rename(name));
    }

    public List<OutlineEntry> outline(Path file) {
        return ask(file, (snapshot, source) -> analyzer.outline(source));
    }

    /**
     * The edits that lay a file out.
     *
     * @throws Refusal if it has a syntax error, or is a library's copy
     */
    public List<Edit> format(Path file) {
        if (copies.contains(plain(file))) {
            throw new Refusal("this is a copy of a library's file, and cannot be changed");
        }
        try {
            return locked(() -> analyzer.format(new SourceFile(file.toString(), models.text(plain(file)), false)));
        } catch (InvalidModelException e) {
            Diagnostic error = e.diagnostics().get(0);
            throw new Refusal("mend the syntax error on line "
                    + Objects.requireNonNull(error.location()).line() + " first: " + error.message());
        }
    }

    /** The quick fixes for the errors that meet a range. */
    public List<Fix> fixes(Path file, Range range) {
        return ask(
                file,
                (snapshot, source) -> snapshot.fixes(source, range).stream()
                        .map(fix -> new Fix(fix.title(), fix.problem(), with(lineBreak(file), fix.edits())))
                        .toList());
    }

    /** Those of {@link #lexicalTokens}, and every name whose meaning is known, in the order of the text. */
    public List<Token> tokens(Path file) {
        return ask(file, Snapshot::tokens);
    }

    /** Keywords, comments and literals. It is quick, and waits for nothing. */
    public static List<Token> lexicalTokens(String text) {
        return Highlighter.lexical(text);
    }

    /** The model that holds a file, or else the first that lies in a folder. */
    public Optional<Model> model(Path fileOrFolder) {
        Path path = plain(fileOrFolder);
        return locked(() -> {
            Path file = Project.fileAt(path).orElse(path);
            Stream<EditedModel> found = Files.isDirectory(file)
                    ? models.all().stream().filter(model -> model.paths().get(0).startsWith(file))
                    : models.holding(List.of(file)).stream();
            return found.findFirst().map(model -> {
                Sources sources = model.reading().sources();
                return new Model(
                        model.projectFile().map(Path::getParent).map(List::of).orElse(model.paths()),
                        verdict(model).checked().program(),
                        Set.copyOf(sources.libraries()),
                        sources.top());
            });
        });
    }

    /** Where a place in a model's program is on disk. */
    public Place place(Location location) {
        return new Place(
                locked(() -> models.pathOf(location.file())),
                new Lines(location.file().text()).range(location));
    }

    /** The file that a message means by an absolute path, or by the name of a library's file. */
    public synchronized Optional<Path> fileNamed(String name) {
        Optional<Path> packed = models.packedFileNamed(name).map(models::pathOf);
        try {
            return packed.or(() -> Optional.of(Path.of(name)).filter(file -> file.isAbsolute() && Files.exists(file)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private Map<Path, List<Problem>> diagnose(List<EditedModel> chosen) throws InterruptedException {
        Map<Path, List<Problem>> problems = new TreeMap<>();
        for (EditedModel model : chosen) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            Verdict verdict = locked(() -> verdict(model));
            List<Diagnostic> found = new ArrayList<>(verdict.checked().diagnostics());
            Program program = verdict.checked().program();
            if (program != null) {
                found.addAll(verdict.reading().elaborate(program));
            }
            verdict.files().forEach(file -> problems.putIfAbsent(file, new ArrayList<>()));
            for (Diagnostic diagnostic : found) {
                Location at = diagnostic.location();
                Position start = new Position(0, 0);
                Place place = at == null ? new Place(verdict.home(), new Range(start, start)) : place(at);
                List<Problem> inFile = problems.computeIfAbsent(place.file(), file -> new ArrayList<>());
                Problem problem = new Problem(place.range(), diagnostic.severity(), diagnostic.message());
                if (!inFile.contains(problem)) {
                    inFile.add(problem);
                }
            }
        }
        return problems;
    }

    private Verdict verdict(EditedModel model) {
        Reading reading = model.reading();
        return new Verdict(
                reading,
                model.failure().isEmpty() ? reading.checked() : new Checked(null, model.failure()),
                model.paths().get(0),
                Stream.concat(
                                model.projectFile().stream(),
                                reading.files().values().stream().map(models::pathOf))
                        .toList());
    }

    private Mentions mentions(Snapshot snapshot, SourceFile source, Position at) {
        return new Mentions(models, new Models.View(snapshot, source), at);
    }

    private <T> T ask(Path file, BiFunction<Snapshot, SourceFile, T> question) {
        return locked(() -> {
            Models.View view = models.view(plain(file));
            return question.apply(view.snapshot().including(view.file()), view.file());
        });
    }

    private synchronized <T> T locked(Supplier<T> work) {
        return DeepStack.call(work);
    }

    private String lineBreak(Path file) {
        return new Lines(models.text(plain(file))).lineBreak();
    }

    private static List<Edit> with(String lineBreak, List<Edit> edits) {
        return edits.stream()
                .map(edit -> new Edit(edit.range(), edit.text().replace("\n", lineBreak)))
                .toList();
    }

    private static Path plain(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
