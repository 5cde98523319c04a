package dev.ortho.language.syntax;

import dev.ortho.language.parser.antlr.internal.InternalOrthoLexer;
import dev.ortho.language.syntax.Recognizer.Word;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A word, a mark or a comment, as the lexer alone sees it. Any text can be cut into these. */
public record Lexeme(Category category, String text, int offset) {
    /** A contextual word is a keyword in some places and a name in all others. Stray text is no token at all. */
    public enum Category {
        NAME,
        RESERVED,
        CONTEXTUAL,
        NUMBER,
        QUOTED,
        COMMENT,
        MARK,
        STRAY
    }

    private static final Set<String> CONTEXTUAL_WORDS = Recognizer.keywords()
            .filter(word -> Recognizer.progress(Recognizer.words("int " + word + ";")) == Recognizer.COMPLETE)
            .collect(Collectors.toUnmodifiableSet());

    /** All but the blanks. */
    public static List<Lexeme> split(String text) {
        return Recognizer.wordsAndComments(text).stream()
                .map(word -> new Lexeme(category(word), word.text(), word.offset()))
                .toList();
    }

    public int end() {
        return offset + text.length();
    }

    public boolean is(String... texts) {
        return List.of(texts).contains(text);
    }

    public boolean isWord() {
        return category == Category.NAME || category == Category.RESERVED || category == Category.CONTEXTUAL;
    }

    public boolean isDocComment() {
        return category == Category.COMMENT && text.startsWith("/**") && !text.equals("/**/");
    }

    static boolean isContextual(String word) {
        return CONTEXTUAL_WORDS.contains(word);
    }

    private static Category category(Word word) {
        return switch (word.type()) {
            case InternalOrthoLexer.RULE_ID -> Category.NAME;
            case InternalOrthoLexer.RULE_NUMBER -> Category.NUMBER;
            case InternalOrthoLexer.RULE_TEXT, InternalOrthoLexer.RULE_CHARACTER -> Category.QUOTED;
            case InternalOrthoLexer.RULE_ML_COMMENT, InternalOrthoLexer.RULE_SL_COMMENT -> Category.COMMENT;
            case InternalOrthoLexer.RULE_ANY_OTHER, Word.INVALID -> Category.STRAY;
            default -> {
                if (!Character.isLetter(word.text().charAt(0))) {
                    yield Category.MARK;
                }
                yield isContextual(word.text()) ? Category.CONTEXTUAL : Category.RESERVED;
            }
        };
    }
}
