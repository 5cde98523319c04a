package dev.ortho.sweep.tables;

import dev.ortho.sweep.run.Metrics;
import dev.ortho.sweep.space.Numbers;
import java.util.List;

/** Metrics as people read them: to four digits, and a time with its unit. */
final class Amounts {
    private static final int DIGITS = 4;
    private static final List<String> UNITS = List.of("s", "ms", "us", "ns", "ps");

    private Amounts() {}

    /** Without "(s)", since each value shows its own unit. */
    static String label(String column) {
        return column.endsWith(Metrics.SECONDS)
                ? column.substring(0, column.length() - Metrics.SECONDS.length())
                : column;
    }

    static String text(String column, double value) {
        if (Double.isNaN(value)) {
            return "";
        } else if (column.endsWith(":utilization") || column.endsWith(":utilization)")) {
            return Numbers.rounded(100 * value, DIGITS - 1) + "%";
        } else if (!column.endsWith(Metrics.SECONDS)) {
            return Numbers.rounded(value, DIGITS);
        }
        double amount = value;
        int unit = 0;
        for (; amount != 0 && Math.abs(amount) < 0.99995 && unit < UNITS.size() - 1; unit++) {
            amount *= 1000;
        }
        return Numbers.rounded(amount, DIGITS) + " " + UNITS.get(unit);
    }
}
