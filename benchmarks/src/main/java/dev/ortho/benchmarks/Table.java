package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Question;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The figures of a comparison, as Markdown. Ratios are those of medians. */
final class Table {
    private Table() {}

    static String of(Comparison comparison, List<Samples> rows) {
        boolean memory = comparison.question() == Question.MEMORY;
        String number = memory ? "%.0f" : "%.2f";
        StringBuilder text = new StringBuilder("## " + comparison.title() + "\n\n");
        for (int i = 0; i < rows.size(); i++) {
            Samples row = rows.get(i);
            Map<String, String> cells = new LinkedHashMap<>();
            cells.put("", row.label());
            cells.put(memory ? "Median (MiB)" : "Median (s)", format(number, row.median()));
            cells.put("Least to most", format(number, row.least()) + " to " + format(number, row.most()));
            addRatios(cells, comparison.question(), rows, i);
            if (i == 0) {
                text.append(line(cells.keySet())).append("|---" + "|--:".repeat(cells.size() - 1) + "|\n");
            }
            text.append(line(cells.values()));
        }
        return text.toString();
    }

    private static void addRatios(Map<String, String> cells, Question question, List<Samples> rows, int index) {
        double median = rows.get(index).median();
        double ratio = median / rows.get(0).median();
        switch (question) {
            case SPEED_UP -> {
                cells.put("Speed-up", format("%.2f", 1 / ratio));
                if (rows.size() > 2) {
                    cells.put(
                            "Over the row above",
                            format("%.2f", rows.get(Math.max(0, index - 1)).median() / median));
                }
            }
            case OVERHEAD -> {
                cells.put("Overhead", format("%.1f%%", 100 * (ratio - 1)));
                cells.put("Share of its own time", format("%.1f%%", 100 * (1 - 1 / ratio)));
            }
            case TIME, MEMORY -> cells.put("Ratio", format("%.2f", ratio));
        }
    }

    private static String line(Collection<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
