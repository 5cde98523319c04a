package dev.ortho.language.formatting;

import dev.ortho.language.syntax.ParsedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The changes that lay out one file. */
public final class Layout {
    /** Puts a text in the place of the stretch between two offsets. */
    public record Change(int start, int end, String text) {}

    /** Of a table that is aligned on the right. */
    private static final int WIDEST_COLUMN = 6;

    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    /** The blanks after a line break in a comment whose lines begin with a star. */
    private static final Pattern STAR_MARGIN = Pattern.compile("(?<=[\r\n])[ \t]*(?=\\*)");

    private static final Pattern UNSTARRED_LINE = Pattern.compile("[\r\n][ \t]*+[^*\r\n]");

    private final String text;
    private final String lineBreak;
    private final List<Piece> pieces;
    private final Structure structure;
    private final Indentation indentation;
    private final List<Change> changes = new ArrayList<>();

    private Layout(ParsedFile file) {
        text = file.source().text();
        lineBreak = breaks(text, 1).stream().findFirst().orElse("\n");
        pieces = Piece.of(file);
        structure = new Structure(file, pieces);
        indentation = new Indentation(structure);
    }

    /** In the order of the text. The file must be free of syntax errors. */
    public static List<Change> of(ParsedFile file) {
        return new Layout(file).changes();
    }

    private List<Change> changes() {
        int token = 0;
        for (int i = 0; i < pieces.size(); i++) {
            while (token < i || (token < pieces.size() && pieces.get(token).isComment())) {
                token++;
            }
            place(i, token < pieces.size() ? pieces.get(token) : null);
        }
        if (pieces.isEmpty()) {
            replace(text.startsWith("\uFEFF") ? 1 : 0, text.length(), "");
        } else {
            int end = pieces.get(pieces.size() - 1).end();
            replace(
                    end,
                    text.length(),
                    breaks(text.substring(end) + lineBreak, 1).get(0));
        }
        return changes;
    }

    /** The token is the piece itself, or the first after a comment. */
    private void place(int index, @Nullable Piece token) {
        Piece piece = pieces.get(index);
        Piece before = index == 0 ? null : pieces.get(index - 1);
        int start = piece.offset() - piece.gap().length();
        String margin = null;
        if (before != null && !breaksBetween(before, piece)) {
            replace(
                    start,
                    piece.offset(),
                    piece.startsLine() ? " " : Spacing.between(before, piece, indentation.isInTable()));
        } else {
            int width = token == null ? 0 : indentation.before(token, piece.isComment());
            if (token != null) {
                indentation.beginLine(token, width);
            }
            margin = " ".repeat(isAligned(piece, width) ? piece.margin().length() : width);
            List<String> breaks = piece.startsLine() ? breaks(piece.gap(), 2) : List.of(lineBreak);
            replace(start, piece.offset(), (before == null ? "" : String.join("", breaks)) + margin);
        }
        if (piece.isComment()) {
            tidyComment(piece, margin);
        } else {
            indentation.pass(piece);
        }
    }

    /** A row of a table may be indented further, to align its numbers on the right. */
    private boolean isAligned(Piece piece, int width) {
        return indentation.isInTable()
                && !piece.isComment()
                && !piece.closes()
                && piece.margin().matches(" *")
                && piece.margin().length() > width
                && piece.margin().length() + piece.text().length() <= width + WIDEST_COLUMN;
    }

    private boolean breaksBetween(Piece before, Piece piece) {
        if (piece.isComment()) {
            return piece.startsLine();
        } else if (isOfTallBlock(before, "{") || isOfTallBlock(piece, "}")) {
            return true;
        }
        boolean joins = structure.opensBody(piece)
                ? !before.isComment()
                : before.is("}")
                        && structure.isTall(before)
                        && (piece.is("else") || (piece.is("while") && piece.isOf("DoStatement")));
        return piece.startsLine() && !joins;
    }

    private boolean isOfTallBlock(Piece piece, String brace) {
        return piece.is(brace) && !piece.isOfValues() && structure.isTall(piece);
    }

    /** The margin is that of a comment which begins its line. */
    private void tidyComment(Piece comment, @Nullable String margin) {
        String words = comment.text();
        if (words.startsWith("//")) {
            words = words.stripTrailing();
        } else if (margin != null && !UNSTARRED_LINE.matcher(words).find()) {
            words = STAR_MARGIN.matcher(words).replaceAll(margin + " ");
        }
        replace(comment.offset(), comment.end(), words);
    }

    private void replace(int start, int end, String replacement) {
        if (end - start != replacement.length() || !text.startsWith(replacement, start)) {
            changes.add(new Change(start, end, replacement));
        }
    }

    /** The first line breaks of a text, each as it is written. */
    private static List<String> breaks(String text, int most) {
        return LINE_BREAK
                .matcher(text)
                .results()
                .limit(most)
                .map(found -> found.group())
                .toList();
    }
}
