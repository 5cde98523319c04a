package dev.ortho.sweep.goals;

import dev.ortho.sweep.run.Metrics;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A number that the user names: a metric, a varied parameter, or {@code sum}, {@code max}, {@code min} or {@code mean}
 * of the metrics that fit a pattern. A name may leave out its unit.
 */
public final class Measure {
    private static final String UNIT = " \\([^()]*\\)";
    private static final Pattern AGGREGATE = Pattern.compile("(sum|max|min|mean)\\((.+)\\)");

    private final String text;
    private final String aggregate;
    private final String pattern;
    private final Pattern names;

    Measure(String text) {
        this.text = text.strip();
        Matcher matcher = AGGREGATE.matcher(this.text);
        aggregate = matcher.matches() ? matcher.group(1) : "";
        pattern = matcher.matches() ? matcher.group(2).strip() : this.text;
        names = Pattern.compile(glob(pattern) + "(" + UNIT + ")?");
    }

    private static String glob(String pattern) {
        return Arrays.stream(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
    }

    static String withoutUnit(String name) {
        return name.replaceFirst(UNIT + "$", "");
    }

    public String text() {
        return text;
    }

    /** Whether it stands for one number. */
    boolean isSingle() {
        return !aggregate.isEmpty() || !pattern.contains("*");
    }

    boolean needsProbes() {
        String member = pattern.substring(pattern.lastIndexOf(':') + 1).replace(Metrics.SECONDS, "");
        return Metrics.PROBED.stream().anyMatch(Pattern.compile(glob(member)).asMatchPredicate());
    }

    /** The columns that it gives, from the metrics of one run. */
    Map<String, Double> select(Map<String, Double> metrics) {
        Map<String, Double> found = new LinkedHashMap<>(metrics);
        found.keySet().removeIf(names.asMatchPredicate().negate());
        if (aggregate.isEmpty() || found.isEmpty()) {
            return found.containsKey(text) ? Map.of(text, found.get(text)) : found;
        }
        DoubleSummaryStatistics all =
                found.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        List<String> units = found.keySet().stream()
                .map(name -> name.substring(withoutUnit(name).length()))
                .distinct()
                .toList();
        return Map.of(
                text + (units.size() == 1 ? units.get(0) : ""),
                switch (aggregate) {
                    case "sum" -> all.getSum();
                    case "max" -> all.getMax();
                    case "min" -> all.getMin();
                    default -> all.getAverage();
                });
    }
}
