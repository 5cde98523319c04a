package dev.ortho.language.editing;

import dev.ortho.ir.SourceFile;
import dev.ortho.language.Checked;
import dev.ortho.language.Frontend;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.validation.Analysis;
import dev.ortho.language.validation.OrthoValidator;
import dev.ortho.metamodel.core.Named;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One model at one moment. It works out only what it is asked for, and that once. */
public final class Snapshot {
    private final Function<SourceFile, Document> documents;
    private final List<SourceFile> sources;
    private final Function<String, List<SourceFile>> libraryPackage;
    private final List<String> packages;

    /** Its own, so that all its answers are about the same trees. */
    private final Map<SourceFile, Document> opened = new HashMap<>();

    private @Nullable Analysis asTyped;
    private @Nullable Links links;

    Snapshot(
            Function<SourceFile, Document> documents,
            List<SourceFile> sources,
            Function<String, List<SourceFile>> libraryPackage,
            List<String> packages) {
        this.documents = documents;
        this.sources = sources;
        this.libraryPackage = libraryPackage;
        this.packages = packages;
    }

    /** What {@code ortho check} finds before it elaborates. */
    public Checked checked() {
        return new Checked(asTyped().program(), asTyped().diagnostics());
    }

    /** Whether a file is the model's own, or of a package that it imports. */
    public boolean covers(SourceFile file) {
        return sources.contains(file)
                || load(Document::tree).contains(document(file).tree());
    }

    /** This model, or if it does not cover a file, one that does. */
    public Snapshot including(SourceFile file) {
        if (covers(file)) {
            return this;
        }
        List<SourceFile> more = Stream.of(
                        sources, libraryPackage.apply(document(file).tree().packageName()), List.of(file))
                .flatMap(List::stream)
                .toList();
        return new Snapshot(documents, more, libraryPackage, packages);
    }

    /** Best first, and not yet narrowed down to what has been typed of the word. */
    public List<Proposal> complete(SourceFile file, Position at) {
        return document(file).isRefused() ? List.of() : new Completer(this, document(file), at).proposals();
    }

    public Optional<Hover> hover(SourceFile file, Position at) {
        return document(file)
                .at(at)
                .flatMap(name -> links().target(name)
                        .map(target -> new Hover(
                                name.range(),
                                Declarations.spell(target),
                                Declarations.owner(target),
                                links().documentation(target))));
    }

    public Optional<Span> definition(SourceFile file, Position at) {
        return target(file, at).map(links()::span);
    }

    /** The declaration of the name at a position, and those that must have the same name. */
    public List<Span> declarations(SourceFile file, Position at) {
        return family(file, at).stream().map(links()::span).toList();
    }

    /** The uses of all those declarations. */
    public List<Span> uses(SourceFile file, Position at) {
        return links().uses(family(file, at));
    }

    /**
     * The range of the name at a position.
     *
     * @throws Refusal if it cannot be renamed at all
     */
    public Range renameable(SourceFile file, Position at) {
        return new Renamer(this, file, at).range();
    }

    /**
     * The edits that rename the declarations and the uses of the name at a position.
     *
     * @throws Refusal if the model would then have an error, or another meaning
     */
    public Map<SourceFile, List<Edit>> rename(SourceFile file, Position at, String name) {
        return new Renamer(this, file, at).rename(name);
    }

    public List<Fix> fixes(SourceFile file, Range range) {
        return new Fixer(this, document(file)).fixes(range);
    }

    public List<Token> tokens(SourceFile file) {
        return Highlighter.tokens(document(file), links());
    }

    private Optional<Named> target(SourceFile file, Position at) {
        return document(file).at(at).flatMap(links()::target);
    }

    private Set<Named> family(SourceFile file, Position at) {
        return target(file, at).map(links()::family).orElse(Set.of());
    }

    Document document(SourceFile file) {
        return opened.computeIfAbsent(file, documents);
    }

    Analysis asTyped() {
        if (asTyped == null) {
            asTyped = new OrthoValidator().analyze(load(Document::asTyped));
        }
        return asTyped;
    }

    /** What the names mean, with any syntax errors mended. */
    Links links() {
        if (links == null) {
            List<Document> used = new ArrayList<>();
            List<ParsedFile> trees = load(document -> {
                used.add(document);
                return document.tree();
            });
            boolean isValid =
                    used.stream().allMatch(document -> document.asTyped().isValid());
            links = new Links(isValid ? asTyped() : new OrthoValidator().analyze(trees), used);
        }
        return links;
    }

    List<ParsedFile> load(Function<Document, ParsedFile> tree) {
        return Frontend.load(sources, libraryPackage, file -> tree.apply(document(file)));
    }

    /** The model after some of its files have changed. */
    Snapshot with(Map<SourceFile, SourceFile> changed) {
        UnaryOperator<List<SourceFile>> update = files ->
                files.stream().map(file -> changed.getOrDefault(file, file)).toList();
        return new Snapshot(documents, update.apply(sources), libraryPackage.andThen(update), packages);
    }

    /** The top-level declarations of the model and of every library, imported or not. */
    Stream<Named> catalogue(Function<Document, ParsedFile> tree) {
        return Stream.concat(
                        sources.stream(), packages.stream().map(libraryPackage).flatMap(List::stream))
                .distinct()
                .flatMap(file -> tree.apply(document(file)).model().getElements().stream())
                .flatMap(element -> Index.namesIn(element).stream());
    }
}
