package dev.ortho.language.syntax;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.Location;
import dev.ortho.ir.Spelling;
import dev.ortho.language.parser.antlr.internal.InternalOrthoLexer;
import dev.ortho.language.syntax.Recognizer.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Explains the syntax errors of a file. To learn what was expected, it tries small repairs and sees which one lets the
 * parser go furthest, so it does not depend on the shape of the grammar.
 */
public final class SyntaxErrors {
    /** What may be missing, in order of preference. */
    private static final List<String> PUNCTUATION = List.of(";", ")", "]", "}", ",", "(", "{", ":", ">", "=", ".", "[");

    private static final List<String> CONNECTIVES = List.of("to", "with", "while", "process");
    private static final String SOME_NAME = "x";

    /** How many words into a statement a misspelt keyword is looked for. */
    private static final int KEYWORD_REACH = 8;

    /** For one file. */
    private static final int MOST = 10;

    /** An error within so many words after a mended one may well be its echo. */
    private static final int ECHO = 6;

    private final ParsedFile file;
    private final List<Word> words;
    private final int at;

    private SyntaxErrors(ParsedFile file, List<Word> words, int at) {
        this.file = file;
        // The declarations further up have no bearing on the error, and every trial would parse them again.
        int start = Prefix.declarationStart(words.subList(0, at), 2);
        this.words = words.subList(start, words.size());
        this.at = at - start;
    }

    public static List<Diagnostic> of(ParsedFile file) {
        if (file.result() instanceof BoundedParser.Refused refused) {
            return List.of(Diagnostic.error(file.locate(refused.offset, 1), refused.reason));
        } else if (file.isValid()) {
            return List.of();
        }
        try {
            return explainAll(file);
        } catch (StackOverflowError e) {
            return List.of(tooDeep(
                    file, file.result().getSyntaxErrors().iterator().next().getOffset()));
        }
    }

    /** Goes on after an error only while mending it is convincing; what followed otherwise would be guesswork. */
    private static List<Diagnostic> explainAll(ParsedFile file) {
        String text = file.source().text();
        Mender mender = new Mender(text, Recognizer.words(text), null);
        List<Diagnostic> errors = new ArrayList<>();
        int at = Math.min(mender.error(), mender.words().size());
        while (true) {
            errors.add(new SyntaxErrors(file, mender.words(), at).explain());
            if (errors.size() == MOST || at == mender.words().size()) {
                return errors;
            }
            int mended = mender.mend(at);
            at = mender.error();
            if (at >= mender.words().size()
                    || mender.isExhausted()
                    || at < mended + ECHO
                    || Habits.statementStart(mender.words(), at) < mended) {
                return errors;
            }
        }
    }

    private static Diagnostic tooDeep(ParsedFile file, int offset) {
        return Diagnostic.error(file.locate(offset, 1), BoundedParser.TOO_DEEP);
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
        int start = Habits.statementStart(words, at);
        String habit = Habits.advice(words, start, at, this::accepts);
        if (habit != null) {
            return error(found, habit);
        }
        return unclosedBlock(start)
                .or(() -> misspeltKeyword(start))
                .or(() -> wrongWord(found, start))
                .orElseGet(() -> repair(found));
    }

    /** A declaration may begin like a statement, so the parser stops only inside it. */
    private Optional<Diagnostic> unclosedBlock(int start) {
        return !openBraces().isEmpty() && progress(start, "}", 0) > Math.min(at + 3, words.size())
                ? Optional.of(error(words.get(start), "expected '}' before " + quote(words.get(start))))
                : Optional.empty();
    }

    /** A misspelt keyword reads as a name, so the parser stops only some words later. */
    private Optional<Diagnostic> misspeltKeyword(int start) {
        for (int i = start; i <= Math.min(at, start + KEYWORD_REACH); i++) {
            Word word = words.get(i);
            String keyword = word.type() == InternalOrthoLexer.RULE_ID
                    ? Spelling.closest(word.text(), Recognizer.keywords()).orElse(null)
                    : null;
            if (keyword != null && keyword.length() > 2 && progress(i, keyword, 1) > at + 1 && !lacksSemicolon()) {
                return Optional.of(error(word, "unexpected " + quote(word) + "; did you mean '" + keyword + "'?"));
            }
        }
        return Optional.empty();
    }

    private Optional<Diagnostic> wrongWord(Word found, int start) {
        if (at == start || startsLine()) {
            return Optional.empty();
        }
        Word before = words.get(at - 1);
        if (isReserved(found) && progress(at, SOME_NAME, 1) > at + 1) {
            return Optional.of(error(found, quote(found) + " is a reserved word; choose another name"));
        } else if (before.type() == InternalOrthoLexer.RULE_NUMBER
                && found.type() == InternalOrthoLexer.RULE_ID
                && progress(at, "ns", 1) > at + 1) {
            return Optional.of(
                    error(found, quote(found) + " is not a unit of time; the units are ps, ns, us, ms and s"));
        } else if (before.type() == InternalOrthoLexer.RULE_ID && progress(at - 1, "int", 0) > at + 2) {
            return Optional.of(error(before, quote(before) + " needs a type before it"));
        }
        return Optional.empty();
    }

    private Diagnostic repair(Word found) {
        // Progress is counted in the words of the file as it is, without the one that is put in or left out.
        int withOperand = Math.max(progress(at, SOME_NAME, 0), progress(at, "int", 0)) - 1;
        int without = progress(at, "", 1) + 1;
        String best = "";
        int furthest = Math.max(at + 1, Math.max(withOperand, without) - 1);
        for (String mark : PUNCTUATION) {
            int reached = progress(at, mark, 0) - 1;
            if (reached > furthest) {
                best = mark;
                furthest = reached;
            }
        }
        if (best.equals("}") && (furthest > words.size() || isReserved(found))) {
            return error(found, "expected '}' before " + quote(found));
        } else if (!best.isEmpty() && !best.equals("}") && at > 0 && !accepts("return")) {
            return error(words.get(at - 1), "expected '" + best + "' after " + quote(words.get(at - 1)));
        } else if (found.is(")", "]", "}", ";", ",") && without > Math.max(withOperand, at + 1)) {
            return error(found, "unexpected " + quote(found) + "; remove it");
        }
        return error(found, "expected " + expected() + ", but found " + quote(found));
    }

    private boolean lacksSemicolon() {
        return startsLine() && progress(at, ";", 0) > at + 2;
    }

    /** Those that the file never closes, innermost first. */
    private Deque<Word> openBraces() {
        Deque<Word> open = new ArrayDeque<>();
        for (Word word : words) {
            if (word.is("{")) {
                open.push(word);
            } else if (word.is("}")) {
                open.poll();
            }
        }
        return open;
    }

    private Diagnostic earlyEnd() {
        Deque<Word> open = openBraces();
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
        return Stream.concat(CONNECTIVES.stream(), PUNCTUATION.stream())
                .filter(this::accepts)
                .findFirst()
                .map(mark -> "'" + mark + "'")
                .orElse("something else");
    }

    private boolean accepts(String text) {
        return progress(at, text, words.size() - at) > at;
    }

    /** How far the parser gets with the text in the place of so many words from an index. */
    private int progress(int from, String text, int replaced) {
        List<Word> repaired = new ArrayList<>(words);
        repaired.subList(from, from + replaced).clear();
        repaired.addAll(from, Recognizer.words(text));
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
