package dev.ortho.language.editing;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Frontend;
import dev.ortho.language.formatting.Layout;
import dev.ortho.language.syntax.Lexeme;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.syntax.SyntaxErrors;
import java.util.List;
import java.util.function.Function;

/**
 * Checks models again and again, and parses only the files whose text has changed. It and its snapshots serve one
 * caller at a time, who needs a {@link dev.ortho.language.DeepStack}.
 */
public final class Analyzer {
    private final Frontend frontend = new Frontend();
    private final Cache<String, Document> latest =
            CacheBuilder.newBuilder().softValues().build();

    /**
     * The first two arguments are those of {@link Frontend#check}, and so are the diagnostics.
     *
     * @param packages the names of all that could be imported
     */
    public Snapshot snapshot(
            List<SourceFile> sources, Function<String, List<SourceFile>> libraryPackage, List<String> packages) {
        return new Snapshot(this::document, sources, libraryPackage, packages);
    }

    /** The outline of a file, which needs no other. */
    public List<OutlineEntry> outline(SourceFile file) {
        return new Outliner(document(file)).entries();
    }

    /**
     * Lays out a file, whose text is as it was saved or typed: a byte-order mark and the line ends are kept.
     *
     * @throws InvalidModelException with its syntax errors
     */
    public List<Edit> format(SourceFile file) {
        ParsedFile tree = frontend.parse(file);
        if (!tree.isValid()) {
            throw new InvalidModelException(SyntaxErrors.of(tree));
        }
        Lines lines = new Lines(file.text());
        List<Edit> edits = Layout.of(tree).stream()
                .map(change -> new Edit(lines.range(change.start(), change.end()), change.text()))
                .toList();
        if (!words(lines.apply(edits)).equals(words(file.text()))) {
            throw new IllegalStateException("formatting would change the words of " + file);
        }
        return edits;
    }

    private static List<String> words(String text) {
        return Lexeme.split(text).stream()
                .map(word -> word.category() == Lexeme.Category.COMMENT
                        ? word.text().stripTrailing().replaceAll("\\s", "")
                        : word.text())
                .toList();
    }

    private Document document(SourceFile source) {
        Document document = latest.getIfPresent(source.name());
        if (document == null || !document.source().equals(source)) {
            document = new Document(source, frontend::parse);
            latest.put(source.name(), document);
        }
        return document;
    }
}
