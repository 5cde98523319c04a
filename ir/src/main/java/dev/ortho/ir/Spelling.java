package dev.ortho.ir;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the name that a misspelt one probably stands for. */
public final class Spelling {
    private static final int LONGEST_NAME = 100;

    /** What other languages call things that this one has. */
    private static final Map<String, String> FOREIGN = Map.of(
            "boolean", "bool", "char", "int", "Integer", "int", "println", "print", "printf", "print", "size", "length",
            "len", "length");

    private Spelling() {}

    /** The end of a message, "; did you mean 'x'?", or nothing if no candidate is close. */
    public static String suggest(String name, Stream<String> candidates) {
        return closest(name, candidates)
                .map(other -> "; did you mean '" + other + "'?")
                .orElse("");
    }

    /** The same, but failing that it lists the candidates. */
    public static String suggestOrList(String name, Collection<String> candidates) {
        String advice = suggest(name, candidates.stream());
        return advice.isEmpty() && !candidates.isEmpty() ? "; it has " + String.join(", ", candidates) : advice;
    }

    public static Optional<String> closest(String name, Stream<String> candidates) {
        if (name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        int tolerance = name.length() < 3 ? 0 : Math.min(3, (name.length() + 1) / 3);
        Function<String, Integer> distance = other -> other.equals(FOREIGN.get(name)) ? 0 : distance(name, other);
        return candidates
                .filter(other ->
                        !other.equals(name) && other.length() <= LONGEST_NAME && distance.apply(other) <= tolerance)
                .min(Comparator.comparing(distance).thenComparing(Comparator.naturalOrder()));
    }

    /** How many letters have to be added, dropped, changed or swapped. Case does not count. */
    private static int distance(String first, String second) {
        char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
        int[][] cost = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length][b.length];
    }
}
