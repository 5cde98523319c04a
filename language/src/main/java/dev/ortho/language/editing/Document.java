package dev.ortho.language.editing;

import dev.ortho.ir.Limit;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.syntax.Lexeme;
import dev.ortho.language.syntax.Mended;
import dev.ortho.language.syntax.Nodes;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.metamodel.core.Named;
import dev.ortho.metamodel.core.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** One text of a file, with its syntax tree. If it has syntax errors, it also has the tree of a mended text. */
final class Document {
    /** A name as it is declared or used. */
    record Occurrence(EObject node, String name, Range range) {}

    private final SourceFile source;
    private final Function<SourceFile, ParsedFile> parser;
    private final Lines lines;
    private @Nullable ParsedFile asTyped;
    private @Nullable Mended mended;
    private @Nullable ParsedFile tree;
    private @Nullable List<Occurrence> occurrences;
    private @Nullable List<Lexeme> lexemes;

    Document(SourceFile source, Function<SourceFile, ParsedFile> parser) {
        this.source = source;
        this.parser = parser;
        this.lines = new Lines(source.text());
    }

    /** The same text, mended in another way. */
    Document mendedAs(Mended other) {
        Document document = new Document(source, parser);
        document.mended = other;
        document.lexemes = lexemes;
        return document;
    }

    SourceFile source() {
        return source;
    }

    Lines lines() {
        return lines;
    }

    List<Lexeme> lexemes() {
        if (lexemes == null) {
            lexemes = isRefused() ? List.of() : Lexeme.split(source.text());
        }
        return lexemes;
    }

    ParsedFile asTyped() {
        if (asTyped == null) {
            asTyped = parser.apply(source);
        }
        return asTyped;
    }

    /** It never has a syntax error. */
    ParsedFile tree() {
        if (tree == null) {
            tree = mended == null && asTyped().isValid() ? asTyped() : parseMended();
        }
        return tree;
    }

    /** Only a text that may be past the limit is parsed for this. */
    boolean isRefused() {
        return source.text().length() > Limit.TOKENS.most() && asTyped().isRefused();
    }

    private ParsedFile parseMended() {
        if (mended == null) {
            mended = Mended.of(isRefused() ? "" : source.text());
        }
        ParsedFile parsed = parser.apply(new SourceFile(source.name(), mended.text(), source.standard()));
        // No mending helps a text that is nested too deeply.
        return parsed.isValid() ? parsed : parser.apply(new SourceFile(source.name(), "", source.standard()));
    }

    /** Where a stretch of the tree's text is in the text as typed. */
    Range range(int start, int end) {
        return mended == null
                ? lines.range(start, end)
                : lines.range(mended.original(start, false), mended.original(end, true));
    }

    Range range(EObject node) {
        INode text = NodeModelUtils.getNode(node);
        return range(text.getOffset(), text.getEndOffset());
    }

    /** It is empty for a name that was made up. */
    Range nameRange(Named declaration) {
        Location name = Nodes.nameLocation(declaration);
        int start = tree().offset(name);
        return range(start, start + name.length());
    }

    List<Occurrence> occurrences() {
        if (occurrences == null) {
            List<Occurrence> found = new ArrayList<>();
            tree().model().eAllContents().forEachRemaining(node -> {
                if (node instanceof Reference reference) {
                    found.add(new Occurrence(node, Nodes.name(reference), range(node)));
                } else if (node instanceof Named named && named.getName() != null) {
                    found.add(new Occurrence(node, named.getName(), nameRange(named)));
                }
            });
            found.removeIf(name -> name.range().isEmpty());
            found.sort(Comparator.comparing(name -> name.range().start()));
            occurrences = found;
        }
        return occurrences;
    }

    /** The name that a position is in, or at either end of. */
    Optional<Occurrence> at(Position position) {
        Range point = new Range(position, position);
        return occurrences().stream().filter(name -> name.range().meets(point)).findFirst();
    }
}
