package dev.ortho.cli;

import dev.ortho.builtins.Decimals;
import dev.ortho.builtins.Times;
import dev.ortho.quantities.results.Resource;
import dev.ortho.quantities.results.Results;
import dev.ortho.quantities.results.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The part of the closing summary that tells what the run measured. Each list is cut short; a report has it all. */
final class ResultSummary {
    private static final int MOST_ROWS = 12;
    private static final int TIME_DIGITS = 4;
    private static final int FIGURE_DIGITS = 6;

    private final Results results;
    private final List<String> lines = new ArrayList<>();

    private ResultSummary(Results results) {
        this.results = results;
    }

    static List<String> lines(Results results) {
        ResultSummary summary = new ResultSummary(results);
        summary.resources();
        summary.figures();
        summary.constraints();
        return summary.lines;
    }

    private void resources() {
        List<List<String>> rows = results.resources().stream()
                .sorted(Comparator.comparingDouble(Resource::utilization).reversed())
                .map(resource -> List.of(
                        resource.path(),
                        percent(resource.utilization()),
                        percent(share(resource.switching())),
                        Summaries.grouped(resource.requests()),
                        time(resource.waiting()),
                        time(resource.waiting() / (double) Math.max(1, resource.requests()))))
                .toList();
        table(List.of("resource", "utilization", "switching", "requests", "waiting", "mean wait"), rows, MOST_ROWS, 6);
        results.bottleneck().ifPresent(resource -> {
            String heaviest = resource.users().stream()
                    .max(Comparator.comparingLong(Resource.User::served))
                    .filter(user -> user.served() > 0)
                    .map(user -> "; its heaviest user is " + name(user) + ", with " + percent(share(user.served())))
                    .orElse("");
            lines.add("bottleneck: " + resource.path() + ", " + percent(resource.utilization()) + " busy" + heaviest);
        });
    }

    private static String name(Resource.User user) {
        List<String> clients = user.clients();
        return user.process()
                + switch (clients.size()) {
                    case 0 -> "";
                    case 1 -> " (" + clients.get(0) + ")";
                    default -> " (" + clients.get(0) + " and " + (clients.size() - 1) + " more)";
                };
    }

    private void figures() {
        List<List<String>> rows = results.figures().stream()
                .map(figure -> List.of(figure.path() + ": " + figure.name(), number(figure.value())))
                .toList();
        table(List.of("figure", "value"), rows, MOST_ROWS, 2);
    }

    /** Only those that are met may be left out. */
    private void constraints() {
        List<Verdict> verdicts = results.constraints();
        Predicate<Verdict> isMet = verdict -> verdict.outcome() == Verdict.Outcome.MET;
        List<List<String>> rows = verdicts.stream()
                .sorted(Comparator.comparing(isMet::test))
                .map(verdict -> List.of(verdict.name(), verdict(verdict)))
                .toList();
        long notMet = verdicts.stream().filter(isMet.negate()).count();
        table(List.of("constraint", "verdict"), rows, (int) Math.max(MOST_ROWS, notMet), 0);
    }

    private static String verdict(Verdict verdict) {
        String instances = Summaries.count(verdict.instances(), "instance");
        return switch (verdict.outcome()) {
            case MET -> "met in " + instances + "; " + verdict.detail();
            case VIOLATED -> "VIOLATED in " + Summaries.grouped(verdict.violations()) + " of " + instances;
            case UNTESTED -> "UNTESTED: " + verdict.detail();
        };
    }

    /** The columns after the first, and before the given one, hold numbers and are set to the right. */
    private void table(List<String> heads, List<List<String>> rows, int most, int numbersBefore) {
        if (rows.isEmpty()) {
            return;
        }
        List<List<String>> shown =
                Stream.concat(Stream.of(heads), rows.stream().limit(most)).toList();
        int[] widths = new int[heads.size()];
        for (List<String> row : shown) {
            Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
        }
        lines.add("");
        for (List<String> row : shown) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - width(row.get(column)));
                line.add(column > 0 && column < numbersBefore ? padding + row.get(column) : row.get(column) + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
        if (rows.size() > most) {
            lines.add("... and " + (rows.size() - most) + " more, which --report shows");
        }
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    private double share(long time) {
        return results.time() == 0 ? 0 : (double) time / (double) results.time();
    }

    /** Rounding never makes it look like none or all. */
    private static String percent(double share) {
        long tenths = Math.round(share * 1000);
        if (tenths == 0 && share > 0) {
            return "<0.1%";
        }
        return tenths == 1000 && share < 1 ? ">99.9%" : tenths / 10 + "." + tenths % 10 + "%";
    }

    private static String time(double picoseconds) {
        BigDecimal amount = rounded(picoseconds, TIME_DIGITS);
        // A sum of waiting times may be more than a time can hold.
        return picoseconds < 1e18
                ? Times.decimal(amount.longValue())
                : amount.movePointLeft(12).toPlainString() + " s";
    }

    private static String number(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return Decimals.text(value);
        } else if (size >= 1e5 && size < 1e15) {
            return (value < 0 ? "-" : "") + Summaries.grouped(Math.round(size));
        }
        BigDecimal digits = rounded(value, FIGURE_DIGITS).stripTrailingZeros();
        return size < 1e5 && size >= 1e-6 ? digits.toPlainString() : digits.toString();
    }

    private static BigDecimal rounded(double value, int digits) {
        return Decimals.of(value).round(new MathContext(digits));
    }
}
