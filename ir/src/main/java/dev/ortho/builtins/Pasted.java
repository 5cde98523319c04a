package dev.ortho.builtins;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The characters that word processors and web pages put in, and that look like others or like nothing. */
public final class Pasted {
    private Pasted() {}

    /** Such as "a curly quote"; null for any other character. */
    public static @Nullable String name(int character) {
        if (isCurlyQuote(character)) {
            return "a curly quote";
        }
        return switch (character) {
            case 0xA0, 0x2007, 0x202F -> "a non-breaking space";
            case 0x2002, 0x2003, 0x2009, 0x200A, 0x3000 -> "a typographic space";
            case 0x2010, 0x2011, '–', '—', '−' -> "a typographic dash";
            case 0xAD, 0x200B, 0x200E, 0x200F, 0x202A, 0x202C, 0x2060, 0xFEFF -> "an invisible character";
            default -> null;
        };
    }

    public static boolean isCurlyQuote(int character) {
        return character >= '‘' && character <= '‟';
    }

    /** The position of the first one, or -1. */
    public static int indexIn(String text) {
        return IntStream.range(0, text.length())
                .filter(i -> name(text.charAt(i)) != null)
                .findFirst()
                .orElse(-1);
    }

    /** The end of a message about a text that was not understood, or nothing if it has no such character. */
    public static String hint(String text) {
        int at = indexIn(text);
        return at < 0
                ? ""
                : String.format(Locale.ROOT, "; it has %s (U+%04X), so type it again", name(text.charAt(at)), (int)
                        text.charAt(at));
    }

    /** The error for one at its own place in a file. */
    public static String complaint(int character) {
        String name = Objects.requireNonNull(name(character));
        return "this is " + name
                + (Character.getType(character) == Character.FORMAT ? "; remove it" : "; type a plain one");
    }
}
