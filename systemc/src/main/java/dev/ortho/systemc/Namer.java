package dev.ortho.systemc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Gives out the names of one C++ scope: each legal, each once, and as near to the model's as that allows. */
final class Namer {
    private static final Pattern RESERVED = Pattern.compile(
            Resources.text("reserved.txt").replaceAll("(?m)^#.*", "").strip().replaceAll("\\s+", "|"));

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    String claim(String wish) {
        return claim(wish, name -> false);
    }

    /** The same, but passes over some names that this scope does not have. */
    String claim(String wish, Predicate<String> avoided) {
        String base = legal(wish);
        String name = base;
        while (avoided.test(name) || !taken.add(name)) {
            name = base + (base.endsWith("_") ? "" : "_") + (repeats.merge(base, 1, Integer::sum) + 1);
        }
        return name;
    }

    /** Adds a name that is decided elsewhere. */
    void block(String name) {
        taken.add(name);
    }

    boolean has(String name) {
        return taken.contains(name);
    }

    static String legal(String wish) {
        StringBuilder text = new StringBuilder();
        for (char c : wish.replace("]", "").toCharArray()) {
            text.append(c > 127 ? "u" + Integer.toHexString(c) : Character.isLetterOrDigit(c) ? c : '_');
        }
        String name = text.toString().replaceAll("_+", "_").replaceFirst("^_", "");
        if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
            return "x" + name;
        }
        return RESERVED.matcher(name).matches() && !name.endsWith("_") ? name + "_" : name;
    }
}
