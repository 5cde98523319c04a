package dev.ortho.benchmarks;

import dev.ortho.benchmarks.Comparison.Metric;
import java.util.List;
import java.util.Locale;

/** The figures of a comparison, as Markdown. Ratios are those of medians. */
final class Table {
    private Table() {}

    static String of(Comparison comparison, List<Samples> rows) {
        boolean speedUp = comparison.metric() == Metric.WALL_TIME && comparison.sameResult();
        boolean steps = speedUp && rows.size() > 2;
        String unit = comparison.metric() == Metric.WALL_TIME ? "s" : "MiB";
        String number = comparison.metric() == Metric.WALL_TIME ? "%.2f" : "%.0f";
        StringBuilder text = new StringBuilder("## " + comparison.title() + "\n\n")
                .append("| | Median (%s) | Least to most | %s |".formatted(unit, speedUp ? "Speed-up" : "Ratio"))
                .append(steps ? " Over the row above |\n|---|--:|--:|--:|--:|\n" : "\n|---|--:|--:|--:|\n");
        double baseline = rows.get(0).median();
        double above = baseline;
        for (Samples row : rows) {
            double median = row.median();
            String cells = "| %s | # | # to # | %.2f |".replace("#", number);
            text.append(String.format(
                    Locale.ROOT,
                    cells,
                    row.label(),
                    median,
                    row.least(),
                    row.most(),
                    speedUp ? baseline / median : median / baseline));
            text.append(steps ? String.format(Locale.ROOT, " %.2f |\n", above / median) : "\n");
            above = median;
        }
        return text.toString();
    }
}
