package dev.ortho.sweep.tables;

import dev.ortho.sweep.goals.Goals;
import dev.ortho.sweep.run.Metrics;
import dev.ortho.sweep.space.Parameters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The points by two objectives, as SVG that stands alone or in the page. */
final class ParetoPlot {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 460;
    private static final int LEFT = 92;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 40;
    private static final int BOTTOM = HEIGHT - 52;
    private static final int MOST_PLOTS = 6;
    private static final int LABEL_ROOM = 22;

    /** Of the points of one kind in a square of this side, one is drawn. That bounds the size of the plot. */
    private static final int GRAIN = 3;

    private final Overview overview;
    private final Axis across;
    private final Axis up;
    private final StringBuilder svg = new StringBuilder();

    private ParetoPlot(Overview overview, Axis across, Axis up) {
        this.overview = overview;
        this.across = across;
        this.up = up;
    }

    /** One for each pair of objectives. A lone objective is drawn against the first parameter that is a number. */
    static List<String> all(Overview overview) {
        int objectives = overview.goals.objectives().size();
        if (objectives == 1) {
            return List.of(new ParetoPlot(overview, companion(overview), objective(overview, 0)).draw());
        }
        List<String> plots = new ArrayList<>();
        for (int second = 1; second < objectives; second++) {
            for (int first = 0; first < second && plots.size() < MOST_PLOTS; first++) {
                plots.add(new ParetoPlot(overview, objective(overview, first), objective(overview, second)).draw());
            }
        }
        return plots;
    }

    private static Axis objective(Overview overview, int index) {
        return new Axis(
                overview.objective(index),
                overview.standings.size(),
                i -> overview.standings.get(i).objectives().get(index));
    }

    private static Axis companion(Overview overview) {
        Parameters parameters = overview.space.parameters();
        for (String column : overview.space.columns()) {
            if (parameters.isNumeric(column)
                    && overview.standings.stream()
                            .allMatch(standing -> standing.point().values().containsKey(column))) {
                return new Axis(
                        column + (parameters.isTime(column) ? Metrics.SECONDS : ""),
                        overview.standings.size(),
                        i -> parameters.number(
                                column,
                                overview.standings.get(i).point().values().getOrDefault(column, "")));
            }
        }
        return new Axis("point", overview.standings.size(), overview.numbers::get);
    }

    private String draw() {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plot\" viewBox=\"0 0 %d %d\" width=\"%1$d\" role=\"img\" aria-label=\"%s\">\n",
                WIDTH, HEIGHT, Amounts.label(up.column) + " against " + Amounts.label(across.column));
        svg.append("<style>\n").append(Markup.resource("plot.css")).append("</style>\n");
        add("<rect class=\"paper\" width=\"%d\" height=\"%d\"/>\n", WIDTH, HEIGHT);
        grid();
        bounds();
        dots("infeasible", i -> !overview.standings.get(i).isFeasible());
        dots("feasible", i -> overview.standings.get(i).isFeasible() && !overview.isOnFront(i));
        staircase();
        dots("front", overview::isOnFront);
        labels();
        legend();
        return svg.append("</svg>\n").toString();
    }

    private void grid() {
        for (double tick : across.ticks()) {
            add(
                    "<path class=\"grid\" d=\"M%.1f %dV%d\"/><text x=\"%1$.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>\n",
                    x(tick), TOP, BOTTOM, BOTTOM + 18, Amounts.text(across.column, tick));
        }
        for (double tick : up.ticks()) {
            add(
                    "<path class=\"grid\" d=\"M%d %.1fH%d\"/><text x=\"%d\" y=\"%2$.1f\" dy=\"4\" text-anchor=\"end\">%s</text>\n",
                    LEFT, y(tick), RIGHT, LEFT - 8, Amounts.text(up.column, tick));
        }
        add("<path class=\"axis\" d=\"M%d %dV%dH%d\"/>\n", LEFT, TOP, BOTTOM, RIGHT);
        add("<text class=\"name\" x=\"%d\" y=\"%d\">%s</text>\n", (LEFT + RIGHT) / 2, HEIGHT - 10, title(across));
        add(
                "<text class=\"name\" transform=\"translate(18 %d) rotate(-90)\">%s</text>\n",
                (TOP + BOTTOM) / 2, title(up));
    }

    private static String title(Axis axis) {
        return Amounts.label(axis.column) + (axis.isLogarithmic() ? " (logarithmic)" : "");
    }

    private void bounds() {
        for (Goals.Requirement requirement : overview.goals.requirements()) {
            String column = overview.judge.columnOf(requirement.measure());
            double bound = requirement.bound();
            if (column.equals(across.column) && x(bound) >= LEFT && x(bound) <= RIGHT) {
                add("<path class=\"bound\" d=\"M%.1f %dV%d\"/>\n", x(bound), TOP, BOTTOM);
            }
            if (column.equals(up.column) && y(bound) >= TOP && y(bound) <= BOTTOM) {
                add("<path class=\"bound\" d=\"M%d %.1fH%d\"/>\n", LEFT, y(bound), RIGHT);
            }
        }
    }

    private void dots(String kind, IntPredicate isOfKind) {
        Set<Integer> taken = new HashSet<>();
        IntStream.range(0, overview.standings.size()).filter(isOfKind).forEach(i -> {
            double x = x(across.value(i));
            double y = y(up.value(i));
            if (Double.isFinite(x + y) && taken.add((int) x / GRAIN * HEIGHT + (int) y / GRAIN)) {
                String tip = "point " + overview.numbers.get(i) + ": " + overview.values(i) + "\n" + reading(across, i)
                        + ", " + reading(up, i);
                add(
                        "<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%d\"><title>%s</title></circle>\n",
                        kind, x, y, kind.equals("front") ? 5 : 4, tip);
            }
        });
    }

    private static String reading(Axis axis, int position) {
        return Amounts.label(axis.column) + " " + Amounts.text(axis.column, axis.value(position));
    }

    /** With two objectives, the edge of what the front beats. */
    private void staircase() {
        if (overview.goals.objectives().size() == 2 && !overview.front.isEmpty()) {
            int first = overview.front.get(0);
            add("<path class=\"edge\" d=\"M%.1f %.1f", x(across.value(first)), y(up.value(first)));
            overview.front.stream()
                    .map(i -> Markup.of("H%.0fV%.0f", x(across.value(i)), y(up.value(i))))
                    .distinct()
                    .forEach(svg::append);
            svg.append("\"/>\n");
        }
    }

    /** The numbers of the front's points, where there is room. */
    private void labels() {
        List<double[]> placed = new ArrayList<>();
        for (int i : overview.front) {
            double x = x(across.value(i));
            double y = y(up.value(i));
            if (placed.stream().noneMatch(other -> Math.hypot(other[0] - x, other[1] - y) < LABEL_ROOM)) {
                placed.add(new double[] {x, y});
                add("<text class=\"number\" x=\"%.1f\" y=\"%.1f\">%d</text>\n", x - 6, y + 15, overview.numbers.get(i));
            }
        }
    }

    private void legend() {
        String entry =
                "<circle class=\"%s\" cx=\"%d\" cy=\"18\" r=\"5\"/><text x=\"%2$d\" dx=\"10\" y=\"22\">%s</text>\n";
        add(entry, "front", LEFT + 5, "Pareto front");
        add(entry, "feasible", LEFT + 125, "feasible");
        add(entry, "infeasible", LEFT + 220, "misses a constraint");
    }

    private double x(double value) {
        return LEFT + across.share(value) * (RIGHT - LEFT);
    }

    private double y(double value) {
        return BOTTOM - up.share(value) * (BOTTOM - TOP);
    }

    private void add(String template, Object... values) {
        svg.append(Markup.of(template, values));
    }
}
