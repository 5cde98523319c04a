package dev.ortho.benchmarks;

import java.util.Locale;

/** One line of the table, without the name of its benchmark. */
record Row(String work, String peer, String ortho, String result, String target) {
    /** A figure that is derived from others, or is no comparison. */
    static Row of(String work, String result, String target) {
        return new Row(work, "", "", result, target);
    }

    String markdown(String benchmark) {
        return "| " + String.join(" | ", benchmark, work, peer, ortho, result, target) + " |";
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
