package dev.ortho.sweep.tables;

import dev.ortho.sweep.goals.Row;
import dev.ortho.sweep.run.Metrics;
import dev.ortho.sweep.space.Parameters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each parameter's main effect on each metric: the metric's mean at each of the parameter's values. */
final class Effects {
    /** A number with more values than this is cut into {@link #RANGES}. */
    private static final int MOST_NUMBERS = 12;

    private static final int RANGES = 8;
    private static final int MOST_GROUPS = 40;

    record Level(String value, long points, double mean) {}

    /** The share of the metric's variance that the parameter alone explains, from 0 to 1. */
    record Effect(String metric, String parameter, double share, List<Level> levels) {}

    private final Overview overview;

    /** By parameter and value, the label of the group that it falls in. */
    private final Map<String, Map<String, String>> groups = new LinkedHashMap<>();

    /** By metric, parameter and group. */
    private final Map<String, Map<String, Map<String, Moments>>> moments = new HashMap<>();

    Effects(Overview overview) {
        this.overview = overview;
        for (String column : overview.space.columns()) {
            Map<String, String> labels = labels(column);
            if (labels.size() > 1) {
                groups.put(column, labels);
            }
        }
    }

    private Map<String, String> labels(String column) {
        Parameters parameters = overview.space.parameters();
        List<String> values = overview.standings.stream()
                .flatMap(standing -> Stream.ofNullable(standing.point().values().get(column)))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        Map<String, String> labels = new LinkedHashMap<>();
        if (parameters.isNumeric(column)) {
            ToDoubleFunction<String> number = value -> parameters.number(column, value);
            values.sort(Comparator.comparingDouble(number));
            String unit = parameters.isTime(column) ? Metrics.SECONDS : "";
            for (int i = 0; values.size() > MOST_NUMBERS && i < RANGES; i++) {
                List<String> range = values.subList(i * values.size() / RANGES, (i + 1) * values.size() / RANGES);
                String label = Stream.of(range.get(0), range.get(range.size() - 1))
                        .distinct()
                        .map(value -> Amounts.text(unit, number.applyAsDouble(value)))
                        .collect(Collectors.joining(" to "));
                range.forEach(value -> labels.put(value, label));
            }
        }
        if (values.size() <= MOST_GROUPS) {
            values.forEach(value -> labels.putIfAbsent(value, value));
        }
        return labels;
    }

    void add(Row row) {
        groups.forEach((parameter, labels) -> {
            String group = labels.get(row.standing().point().values().get(parameter));
            row.metrics().forEach((metric, estimate) -> {
                if (group != null && Double.isFinite(estimate.mean())) {
                    moments.computeIfAbsent(metric, m -> new HashMap<>())
                            .computeIfAbsent(parameter, p -> new HashMap<>())
                            .computeIfAbsent(group, g -> new Moments())
                            .add(estimate.mean());
                }
            });
        });
    }

    /** The strongest first. There are none if the metric never changes. */
    List<Effect> on(String metric) {
        List<Effect> effects = new ArrayList<>();
        groups.forEach((parameter, labels) -> {
            Map<String, Moments> byGroup =
                    moments.getOrDefault(metric, Map.of()).getOrDefault(parameter, Map.of());
            List<Level> levels = new ArrayList<>();
            Moments means = new Moments();
            double within = 0;
            for (String label : new LinkedHashSet<>(labels.values())) {
                Moments group = byGroup.get(label);
                if (group != null) {
                    levels.add(new Level(label, group.count, group.mean));
                    means.add(group.mean, group.count);
                    within += group.squares;
                }
            }
            if (levels.size() > 1 && means.squares + within > 0) {
                effects.add(new Effect(metric, parameter, means.squares / (means.squares + within), levels));
            }
        });
        effects.sort(Comparator.comparingDouble(Effect::share).reversed());
        return effects;
    }

    /** A weighted mean and the sum of squared deviations from it, by Welford's updates. */
    private static final class Moments {
        long count;
        double mean;
        double squares;

        void add(double value) {
            add(value, 1);
        }

        void add(double value, long weight) {
            double before = value - mean;
            count += weight;
            mean += before * ((double) weight / count);
            squares += weight * before * (value - mean);
        }
    }
}
