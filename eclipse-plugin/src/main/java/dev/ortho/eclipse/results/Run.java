package dev.ortho.eclipse.results;

import dev.ortho.builtins.Times;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What one launch has left behind.
 *
 * @param folder the working folder, from which the report's file names start
 * @param page the HTML report; null if the run wrote none
 */
public record Run(
        String headline,
        List<Row> constraints,
        List<Row> resources,
        List<Row> figures,
        Path folder,
        @Nullable Path page) {

    /**
     * A row of one of the view's tables.
     *
     * @param share how much of the run a resource was busy, from 0 to 1
     * @param source a place in the model, as an error message spells it, or empty
     */
    record Row(String icon, List<String> cells, double share, String source, List<Row> children) {}

    /** A run without a report, for the reason given. */
    public static Run without(String reason, Path folder) {
        return new Run(reason, List.of(), List.of(), List.of(), folder, null);
    }

    public static Run read(String name, Path json, Path page, Path folder) throws IOException {
        Report report = Report.read(json);
        String ending = switch (report.ending()) {
            case "ended" -> "ended";
            case "deadlock" -> "deadlocked";
            case "failed" -> "failed";
            default -> "was stopped";
        };
        long violated = report.constraints().stream()
                .filter(each -> each.violations() > 0)
                .count();
        String verdict = violated == 0
                ? ""
                : ", with " + violated + (violated == 1 ? " constraint" : " constraints") + " violated";
        return new Run(
                name + " " + ending + " at " + time(report.time()) + verdict + ".",
                report.constraints().stream()
                        .sorted(Comparator.comparing(each -> each.violations() == 0))
                        .map(Run::row)
                        .toList(),
                report.resources().stream()
                        .sorted(Comparator.comparingDouble(each -> -each.utilization()))
                        .map(resource -> row(resource, report))
                        .toList(),
                report.figures().stream()
                        .map(figure -> new Row(
                                "value",
                                List.of(figure.path() + ": " + figure.name(), figure.value()),
                                0,
                                "",
                                List.of()))
                        .toList(),
                folder,
                page);
    }

    public boolean isEmpty() {
        return constraints.isEmpty() && resources.isEmpty() && figures.isEmpty();
    }

    private static Row row(Report.Constraint constraint) {
        String verdict = switch (constraint.outcome()) {
            case "violated" -> "violated in " + constraint.violations() + " of " + constraint.instances();
            case "met" -> "met in all " + constraint.instances();
            default -> "untested";
        };
        Report.Source at = constraint.location();
        return new Row(
                constraint.outcome(),
                List.of(
                        constraint.name(),
                        verdict,
                        constraint.violations() > 0 ? constraint.detail() : constraint.rule()),
                0,
                at.file() + ":" + at.line() + ":" + at.column(),
                List.of());
    }

    private static Row row(Report.Resource resource, Report report) {
        List<Row> users = resource.users().stream()
                .sorted(Comparator.comparingLong(user -> -user.served()))
                .map(user -> load(
                        "process",
                        report.nameOf(user),
                        (double) user.served() / Math.max(1, report.time()),
                        user.requests(),
                        user.waiting(),
                        List.of()))
                .toList();
        return load(
                "quantity", resource.path(), resource.utilization(), resource.requests(), resource.waiting(), users);
    }

    private static Row load(String icon, String name, double share, long requests, long waiting, List<Row> users) {
        String percent = String.format(Locale.ROOT, "%.1f%%", 100 * share);
        return new Row(icon, List.of(name, percent, Long.toString(requests), time(waiting)), share, "", users);
    }

    /** To four digits, as in the command line's table. */
    private static String time(long picoseconds) {
        return Times.decimal(new BigDecimal(picoseconds)
                .round(new MathContext(4))
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValue());
    }
}
