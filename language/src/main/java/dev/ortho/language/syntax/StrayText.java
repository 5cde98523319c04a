package dev.ortho.language.syntax;

import dev.ortho.language.parser.antlr.internal.InternalOrthoLexer;
import dev.ortho.language.syntax.Recognizer.Word;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names text that is no token at all: pasted typography, and quotes or comments that never end. */
final class StrayText {
    private StrayText() {}

    static @Nullable String describe(Word word, String text) {
        if (word.type() != Word.INVALID && word.type() != InternalOrthoLexer.RULE_ANY_OTHER) {
            return null;
        } else if (word.text().startsWith("/*")) {
            return "this comment is never closed; end it with */";
        }
        int character = text.codePointAt(word.offset());
        return switch (character) {
            case '"' ->
                endsInCurlyQuote(text, word.offset())
                        ? "a curly quote does not close this string; write a straight one (\") instead"
                        : "this string is not closed on its line; end it with \"";
            case '\'' -> "this character literal is not closed on its line; end it with '";
            case '«', '»' -> "this is an angle quote; write a straight one (\") instead";
            case '“', '”', '„', '‟' -> "this is a curly quote; write a straight one (\") instead";
            case '‘', '’', '‚', '‛' -> "this is a curly quote; write a straight one (') instead";
            case '‐', '‑', '–', '—', '−' -> "this is a typographic dash; write a minus sign (-) instead";
            case 0xA0, 0x2007, 0x202F -> "this is a non-breaking space; write an ordinary space instead";
            case 'µ', 'μ' -> "write microseconds as 'us'";
            case '#' -> "unexpected '#'; a comment starts with //";
            default ->
                "unexpected character " + spell(character)
                        + (Character.isSpaceChar(character) ? "; write an ordinary space instead" : "; remove it");
        };
    }

    private static boolean endsInCurlyQuote(String text, int from) {
        return text.chars().skip(from).takeWhile(c -> c != '\n' && c != '\r').anyMatch(c -> c == '”' || c == '“');
    }

    private static String spell(int character) {
        if (character > ' ' && character < 0x7F) {
            return "'" + (char) character + "'";
        }
        String name = Character.getName(character);
        String code = String.format(Locale.ROOT, "U+%04X", character);
        return name == null ? code : code + " (" + name.toLowerCase(Locale.ROOT) + ")";
    }
}
