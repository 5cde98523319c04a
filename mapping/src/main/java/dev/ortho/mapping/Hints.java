package dev.ortho.mapping;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** What to say after a name that does not exist. */
final class Hints {
    private static final int MOST_LISTED = 12;

    private Hints() {}

    /** Suggests the known name that was probably meant, or else lists them after the introduction. */
    static String among(String name, List<String> known, String introduction) {
        return known.stream()
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .filter(nearest -> distance(name, nearest) <= (name.length() + 1) / 3)
                .map(nearest -> "did you mean '" + nearest + "'?")
                .orElseGet(() -> introduction + " " + list(known));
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

    private static int distance(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    }
}
