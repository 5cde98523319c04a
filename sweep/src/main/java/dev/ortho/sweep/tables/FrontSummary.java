package dev.ortho.sweep.tables;

import dev.ortho.sweep.goals.Standing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The front as a table for the terminal. Of equally good points, it shows the first. */
public final class FrontSummary {
    private static final int MOST_ROWS = 12;

    private FrontSummary() {}

    public static List<String> lines(Overview overview) {
        if (overview.front.isEmpty()) {
            return List.of("no point is feasible, so there is no Pareto front");
        }
        List<List<String>> table = new ArrayList<>(List.of(heading(overview)));
        Set<List<Double>> shown = new HashSet<>();
        for (int position : overview.front) {
            if (shown.size() < MOST_ROWS
                    && shown.add(overview.standings.get(position).objectives())) {
                table.add(cells(overview, position));
            }
        }
        int[] widths = new int[table.get(0).size()];
        Arrays.setAll(
                widths,
                i -> table.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
        List<String> lines = new ArrayList<>(List.of("the Pareto front:"));
        for (List<String> row : table) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(i -> " ".repeat(widths[i] - row.get(i).length()) + row.get(i))
                    .collect(Collectors.joining("  ")));
        }
        if (overview.front.size() > shown.size()) {
            lines.add("and " + (overview.front.size() - shown.size()) + " more");
        }
        return lines;
    }

    static List<String> heading(Overview overview) {
        List<String> heading = new ArrayList<>(List.of("point"));
        heading.addAll(overview.space.columns());
        metricObjectives(overview).forEach(i -> heading.add(Amounts.label(overview.objective(i))));
        return heading;
    }

    static List<String> cells(Overview overview, int position) {
        Standing standing = overview.standings.get(position);
        List<String> cells =
                new ArrayList<>(List.of(overview.numbers.get(position).toString()));
        overview.space
                .columns()
                .forEach(column -> cells.add(standing.point().values().getOrDefault(column, "")));
        metricObjectives(overview)
                .forEach(i -> cells.add(Amounts.text(
                        overview.objective(i), standing.objectives().get(i))));
        return cells;
    }

    private static IntStream metricObjectives(Overview overview) {
        return IntStream.range(0, overview.goals.objectives().size())
                .filter(i -> !overview.judge.isParameter(
                        overview.goals.objectives().get(i).measure()));
    }
}
