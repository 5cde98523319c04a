package dev.ortho.mapping;

import dev.ortho.ir.Spelling;
import java.util.List;

/** What to say after a name that does not exist. */
final class Hints {
    private static final int MOST_LISTED = 12;

    private Hints() {}

    /** The end of a message: suggests the name that was probably meant, or lists them all after the introduction. */
    static String among(String name, List<String> known, String introduction) {
        String suggestion = Spelling.suggest(name, known.stream());
        return suggestion.isEmpty() ? "; " + introduction + " " + list(known) : suggestion;
    }

    static String list(List<String> names) {
        List<String> shown =
                names.stream().limit(MOST_LISTED).map(name -> "'" + name + "'").toList();
        if (names.size() > shown.size()) {
            return String.join(", ", shown) + " and " + (names.size() - shown.size()) + " more";
        } else if (shown.size() <= 1) {
            return shown.isEmpty() ? "none" : shown.get(0);
        }
        return String.join(", ", shown.subList(0, shown.size() - 1)) + " and " + shown.get(shown.size() - 1);
    }
}
