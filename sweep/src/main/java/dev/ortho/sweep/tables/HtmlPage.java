package dev.ortho.sweep.tables;

import dev.ortho.sweep.goals.Estimate;
import dev.ortho.sweep.goals.Goals;
import dev.ortho.sweep.goals.Row;
import dev.ortho.sweep.space.Factor;
import dev.ortho.sweep.space.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One page that needs no other file. Its one script only sorts the tables. */
final class HtmlPage implements RowWriter {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_METRICS = 24;

    private final Overview overview;
    private final List<String> plots;
    private final Writer out;
    private final List<String> metrics;
    private final StringBuilder all = new StringBuilder();
    private final Map<Integer, String> front = new HashMap<>();

    HtmlPage(Overview overview, List<String> plots, Writer out) {
        this.overview = overview;
        this.plots = plots;
        this.out = out;
        metrics = overview.metrics.stream().limit(MOST_METRICS).toList();
        overview.front.stream().limit(MOST_ROWS).forEach(position -> front.put(position, ""));
    }

    @Override
    public void begin() {}

    @Override
    public void row(int position, Row row) {
        if (position >= MOST_ROWS && !front.containsKey(position)) {
            return;
        }
        StringBuilder cells = new StringBuilder(Markup.of("<td>%d</td>", overview.numbers.get(position)));
        overview.space.columns().forEach(column -> cells.append(parameter(column, row)));
        String numbers = metrics.stream().map(metric -> metric(metric, row)).collect(Collectors.joining());
        front.replace(position, "<tr>" + cells + numbers + "</tr>\n");
        if (position < MOST_ROWS) {
            String kind = overview.isOnFront(position) ? "best" : row.standing().isFeasible() ? "good" : "bad";
            all.append(Markup.of("<tr class=\"%s\">", kind))
                    .append(cells)
                    .append(Markup.of(
                            "<td class=\"status\">%s</td>",
                            row.standing().status().word()))
                    .append(numbers)
                    .append(Markup.of("<td class=\"reason\">%s</td></tr>\n", row.reason()));
        }
    }

    private String parameter(String column, Row row) {
        String value = row.standing().point().values().getOrDefault(column, "");
        return !value.isEmpty() && overview.space.parameters().isNumeric(column)
                ? Markup.of(
                        "<td data-value=\"%s\">%s</td>",
                        overview.space.parameters().number(column, value), value)
                : Markup.of("<td>%s</td>", value);
    }

    private String metric(String name, Row row) {
        Estimate estimate = row.metrics().get(name);
        if (estimate == null) {
            return "<td></td>";
        }
        String margin = estimate.margin() > 0 ? " \u00B1 " + Amounts.text(name, estimate.margin()) : "";
        return Markup.of(
                "<td data-value=\"%s\">%s</td>", estimate.mean(), Amounts.text(name, estimate.mean()) + margin);
    }

    @Override
    public void end(Effects effects) throws IOException {
        Map<String, String> parts = Map.of(
                "title", Markup.escape(overview.plan.model()),
                "style", Markup.resource("page.css"),
                "script", Markup.resource("sorting.js"),
                "summary", summary(),
                "plots", String.join("", plots),
                "front", frontTable(),
                "effects", effects(effects),
                "points", cutNote() + table(List.of("status"), List.of("reason"), all.toString()));
        out.write(Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(Markup.resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1))))));
    }

    private String summary() {
        List<String> lines = new ArrayList<>();
        if (overview.plan.cancelled()) {
            lines.add("The sweep was interrupted. The same command goes on with it.");
        }
        long feasible = overview.standings.stream()
                .filter(standing -> standing.isFeasible())
                .count();
        lines.add(overview.tally() + ". Feasible: " + feasible + ". On the front: " + overview.front.size()
                + ". Method: " + overview.plan.method() + ".");
        lines.add("Objectives: "
                + overview.goals.objectives().stream()
                        .map(objective -> (objective.maximized() ? "maximize " : "minimize ")
                                + objective.measure().text())
                        .collect(Collectors.joining(", "))
                + ".");
        if (!overview.goals.requirements().isEmpty()) {
            lines.add(overview.goals.requirements().stream()
                    .map(Goals.Requirement::text)
                    .collect(Collectors.joining(", ", "Required: ", ".")));
        }
        if (!overview.space.settings().isEmpty()) {
            lines.add(overview.space.settings().entrySet().stream()
                    .map(Object::toString)
                    .collect(Collectors.joining(", ", "Fixed: ", ".")));
        }
        Factor seeds = overview.space.replicated();
        if (seeds != null) {
            lines.add("Each metric is the mean over " + seeds.size() + " values of " + seeds.name() + ", with its "
                    + Numbers.exact(overview.plan.confidence()) + "% confidence interval.");
        }
        return lines.stream().map(line -> Markup.of("<p>%s</p>\n", line)).collect(Collectors.joining());
    }

    private String frontTable() {
        return overview.front.isEmpty()
                ? "<p>No point is feasible.</p>"
                : table(
                        List.of(),
                        List.of(),
                        overview.front.stream()
                                .map(position -> front.getOrDefault(position, ""))
                                .collect(Collectors.joining()));
    }

    private String cutNote() {
        return overview.standings.size() > MOST_ROWS || overview.metrics.size() > MOST_METRICS
                ? Markup.of(
                        "<p class=\"soft\">This page shows %,d points and %d metrics at most. results.csv has them all.</p>",
                        MOST_ROWS, MOST_METRICS)
                : "";
    }

    private String table(List<String> before, List<String> after, String rows) {
        String heading = Stream.of(List.of("point"), overview.space.columns(), before, metrics, after)
                .flatMap(List::stream)
                .map(name -> Markup.of("<th><button>%s</button></th>", Amounts.label(name))
                        .replace(":", ":<wbr>"))
                .collect(Collectors.joining());
        return "<div class=\"table\"><table><thead><tr>" + heading + "</tr></thead><tbody>\n" + rows
                + "</tbody></table></div>\n";
    }

    /** Those on the objectives and the requirements are open. */
    private String effects(Effects effects) {
        List<String> judged =
                overview.goals.judged().stream().map(overview.judge::columnOf).toList();
        StringBuilder text = new StringBuilder();
        for (String metric : metrics) {
            List<Effects.Effect> found = effects.on(metric);
            if (!found.isEmpty()) {
                double longest = found.stream()
                        .flatMap(effect -> effect.levels().stream())
                        .mapToDouble(level -> Math.abs(level.mean()))
                        .max()
                        .orElse(1);
                text.append(Markup.of(
                        "<details%s><summary>%s</summary><div class=\"cards\">\n",
                        judged.contains(metric) ? " open" : "", Amounts.label(metric)));
                found.forEach(effect -> text.append(card(effect, longest)));
                text.append("</div></details>\n");
            }
        }
        return text.isEmpty() ? "<p>No metric changes with a parameter.</p>" : text.toString();
    }

    private static String card(Effects.Effect effect, double longest) {
        StringBuilder text = new StringBuilder(Markup.of(
                "<div class=\"card\"><h3>%s <span class=\"soft\">explains %.0f%%</span></h3><div class=\"levels\">\n",
                effect.parameter(), 100 * effect.share()));
        for (Effects.Level level : effect.levels()) {
            text.append(Markup.of(
                    "<span>%s</span><span class=\"bar\" title=\"%d points\"><i style=\"width:%.1f%%\"></i></span><span>%s</span>\n",
                    level.value(),
                    level.points(),
                    longest == 0 ? 0 : 100 * Math.abs(level.mean()) / longest,
                    Amounts.text(effect.metric(), level.mean())));
        }
        return text.append("</div></div>\n").toString();
    }
}
