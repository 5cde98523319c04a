package dev.ortho.language.syntax;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Location;
import dev.ortho.language.parser.antlr.internal.InternalOrthoLexer;
import dev.ortho.language.syntax.Recognizer.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Explains the first syntax error of a file; what follows it would be guesswork. To learn what was expected, it tries
 * small repairs and sees which one lets the parser go furthest, so it does not depend on the shape of the grammar.
 */
public final class SyntaxErrors {
    /** What may be missing, in order of preference. */
    private static final List<String> PUNCTUATION = List.of(";", ")", "]", "}", ",", "(", "{", ":", ">", "=", ".", "[");

    private static final List<String> CONNECTIVES = List.of("to", "with", "while", "process");
    private static final String SOME_NAME = "x";

    private final ParsedFile file;
    private final List<Word> words;
    private final int at;

    private SyntaxErrors(ParsedFile file) {
        this.file = file;
        this.words = Recognizer.words(file.source().text());
        this.at = Math.min(Recognizer.progress(words), words.size());
    }

    public static Optional<Diagnostic> first(ParsedFile file) {
        if (file.result() instanceof BoundedParser.TooDeep deep) {
            return Optional.of(tooDeep(file, deep.offset()));
        } else if (!file.result().hasSyntaxErrors()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new SyntaxErrors(file).explain());
        } catch (StackOverflowError e) {
            return Optional.of(tooDeep(
                    file, file.result().getSyntaxErrors().iterator().next().getOffset()));
        }
    }

    private static Diagnostic tooDeep(ParsedFile file, int offset) {
        return Diagnostic.error(
                file.locate(offset, 1),
                "this is nested more than " + BoundedParser.MAX_DEPTH
                        + " levels deep; move parts of it into variables or functions");
    }

    private Diagnostic explain() {
        if (at == words.size()) {
            return earlyEnd();
        }
        Word found = words.get(at);
        String stray = StrayText.describe(found, file.source().text());
        if (stray != null) {
            return Diagnostic.error(file.locate(found.offset(), 1), stray);
        }
        String habit = Habits.advice(words, at);
        if (habit != null) {
            return error(found, habit);
        } else if (isReserved(found) && !startsLine() && progress(SOME_NAME, 1) > at + 1) {
            return error(found, "'" + found.text() + "' is a reserved word; choose another name");
        } else if (at > 0
                && words.get(at - 1).type() == InternalOrthoLexer.RULE_NUMBER
                && found.type() == InternalOrthoLexer.RULE_ID
                && !startsLine()
                && progress("ns", 1) > at + 1) {
            return error(found, "'" + found.text() + "' is not a unit of time; the units are ps, ns, us, ms and s");
        }
        return repair(found);
    }

    private Diagnostic repair(Word found) {
        String best = "";
        int furthest = at;
        for (String mark : PUNCTUATION) {
            // The inserted word counts for nothing: the parser has to get past the one that it refused, too.
            int reached = progress(mark, 0) - 1;
            if (reached > furthest) {
                best = mark;
                furthest = reached;
            }
        }
        int withOperand = Math.max(progress(SOME_NAME, 0), progress("int", 0)) - 1;
        int without = progress("", 1) + 1;
        if (!best.isEmpty() && furthest >= withOperand && furthest >= without && at > 0) {
            Word before = words.get(at - 1);
            return best.equals("}") ? unclosed(found) : error(before, "expected '" + best + "' after " + quote(before));
        } else if (found.is(")", "]", "}", ";", ",") && without > Math.max(withOperand, at + 1)) {
            return error(found, "unexpected " + quote(found) + "; remove it");
        }
        return error(found, "expected " + expected() + ", but found " + quote(found));
    }

    private Diagnostic unclosed(Word found) {
        return error(found, "expected '}' before " + quote(found));
    }

    private Diagnostic earlyEnd() {
        Deque<Word> open = new ArrayDeque<>();
        for (Word word : words) {
            if (word.is("{")) {
                open.push(word);
            } else if (word.is("}")) {
                open.poll();
            }
        }
        Word last = words.get(at - 1);
        return !open.isEmpty() && last.is("{", "}", ";")
                ? error(open.element(), "this '{' is never closed; a '}' is missing")
                : error(last, "expected " + expected() + " after " + quote(last) + ", but the file ends here");
    }

    /** What could stand in the place of the refused word. */
    private String expected() {
        if (accepts("struct")) {
            return "a declaration";
        } else if (accepts("return")) {
            return "a statement";
        } else if (accepts("0")) {
            return "an expression";
        } else if (accepts("service")) {
            return "a field or a method";
        } else if (accepts("if")) {
            return "an instance";
        } else if (accepts("case")) {
            return "'case' or 'default'";
        } else if (accepts("int")) {
            return "a type";
        } else if (accepts(SOME_NAME)) {
            return "a name";
        } else if (accepts("beg")) {
            return "'beg' or 'end'";
        }
        List<String> marks = Stream.concat(CONNECTIVES.stream(), PUNCTUATION.stream())
                .filter(this::accepts)
                .limit(2)
                .map(mark -> "'" + mark + "'")
                .toList();
        return marks.isEmpty() ? "something else" : String.join(" or ", marks);
    }

    private boolean accepts(String text) {
        return progress(text, words.size() - at) > at;
    }

    /** How far the parser gets with the text in the place of so many words. */
    private int progress(String text, int replaced) {
        List<Word> repaired = new ArrayList<>(words);
        repaired.subList(at, at + replaced).clear();
        repaired.addAll(at, Recognizer.words(text));
        return Math.min(Recognizer.progress(repaired), repaired.size() + 1);
    }

    private boolean startsLine() {
        return at == 0
                || locate(words.get(at - 1)).line() < locate(words.get(at)).line();
    }

    private static boolean isReserved(Word word) {
        return word.type() != InternalOrthoLexer.RULE_ID
                && Character.isLetter(word.text().charAt(0));
    }

    private static String quote(Word word) {
        return switch (word.type()) {
            case InternalOrthoLexer.RULE_TEXT -> "the string";
            case InternalOrthoLexer.RULE_CHARACTER -> word.text();
            default -> "'" + word.text() + "'";
        };
    }

    private Location locate(Word word) {
        return file.locate(word.offset(), word.text().length());
    }

    private Diagnostic error(Word word, String message) {
        return Diagnostic.error(locate(word), message);
    }
}
