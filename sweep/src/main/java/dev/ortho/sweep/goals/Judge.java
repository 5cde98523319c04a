package dev.ortho.sweep.goals;

import dev.ortho.ir.Spelling;
import dev.ortho.sweep.journal.Journal;
import dev.ortho.sweep.run.Metrics;
import dev.ortho.sweep.run.Run;
import dev.ortho.sweep.run.RunResult;
import dev.ortho.sweep.run.Status;
import dev.ortho.sweep.space.Factor;
import dev.ortho.sweep.space.Point;
import dev.ortho.sweep.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Makes a point's row from its runs in the journal. It is for one thread. */
public final class Judge {
    private static final int MOST_NAMES = 20_000;
    private static final int NAMES_SHOWN = 8;

    private final Space space;
    private final Goals goals;
    private final Journal journal;

    /** How many standard errors the interval reaches to either side. */
    private final double student;

    private final Map<Measure, String> columns = new HashMap<>();
    private final Set<String> namesSeen = new LinkedHashSet<>();

    /** The confidence is between 0 and 1. */
    public Judge(Space space, Goals goals, Journal journal, double confidence) {
        this.space = space;
        this.goals = goals;
        this.journal = journal;
        int freedom = space.replications() - 1;
        student =
                freedom == 0 ? 0 : new TDistribution(null, freedom).inverseCumulativeProbability((1 + confidence) / 2);
    }

    /** Null unless all of its runs have finished. */
    public @Nullable Row row(Point point) {
        List<RunResult> results = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        int worst = 0;
        for (int i = 0; i < space.replications(); i++) {
            Run run = space.run(point, i);
            RunResult result = journal.resultOf(run);
            if (result == null) {
                return null;
            }
            results.add(result);
            ids.add(run.id());
            worst = severity(result.status()) > severity(results.get(worst).status()) ? i : worst;
        }
        Status status = results.get(worst).status();
        Factor seeds = space.replicated();
        String reason = (status == Status.OK || seeds == null ? "" : seeds.name() + "=" + seeds.level(worst) + ": ")
                + results.get(worst).reason();
        if (!status.isMeasured()) {
            List<Double> none = Collections.nCopies(goals.objectives().size(), Double.NaN);
            return new Row(new Standing(point, status, none, Standing.HOPELESS), reason, Map.of(), ids);
        }
        double excess = results.stream().mapToDouble(RunResult::excess).sum() / results.size();
        return judged(new Row(new Standing(point, status, List.of(), excess), reason, estimates(results), ids));
    }

    private static int severity(Status status) {
        return status == Status.OK ? 0 : status.isMeasured() ? 1 : 2;
    }

    /** A metric that some replications lack is left out, since the mean of the others would be biased. */
    private Map<String, Estimate> estimates(List<RunResult> results) {
        List<Map<String, Double>> samples = results.stream().map(this::selected).toList();
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        for (String name : samples.get(0).keySet()) {
            if (samples.stream().allMatch(sample -> sample.containsKey(name))) {
                double[] values = samples.stream()
                        .mapToDouble(sample -> sample.getOrDefault(name, Double.NaN))
                        .toArray();
                boolean constant = Arrays.stream(values).distinct().count() == 1;
                estimates.put(
                        name,
                        constant
                                ? new Estimate(values[0], 0)
                                : new Estimate(
                                        StatUtils.mean(values),
                                        student * Math.sqrt(StatUtils.variance(values) / values.length)));
            }
        }
        return estimates;
    }

    private Map<String, Double> selected(RunResult result) {
        Map<String, Double> all = new LinkedHashMap<>(result.metrics());
        result.details().forEach(all::putIfAbsent);
        if (namesSeen.size() < MOST_NAMES) {
            namesSeen.addAll(all.keySet());
        }
        Map<String, Double> selected = new LinkedHashMap<>();
        for (Measure measure : goals.all()) {
            Map<String, Double> found = isParameter(measure) ? Map.of() : measure.select(all);
            found.keySet().stream().findFirst().ifPresent(name -> columns.putIfAbsent(measure, name));
            selected.putAll(found);
        }
        result.metrics().forEach(selected::putIfAbsent);
        return selected;
    }

    private Row judged(Row row) {
        List<String> reasons = new ArrayList<>(row.reason().isEmpty() ? List.of() : List.of(row.reason()));
        double shortfall = row.standing().shortfall();
        List<Double> objectives = new ArrayList<>();
        for (Goals.Objective objective : goals.objectives()) {
            double value = valueOf(objective.measure(), row);
            objectives.add(value);
            if (!Double.isFinite(value)) {
                shortfall = Standing.HOPELESS;
                reasons.add("has no finite value for " + objective.measure().text());
            }
        }
        for (Goals.Requirement requirement : goals.requirements()) {
            double miss = requirement.miss(valueOf(requirement.measure(), row));
            shortfall += miss;
            if (miss > 0) {
                reasons.add("does not meet " + requirement.text());
            }
        }
        Standing standing =
                new Standing(row.standing().point(), row.standing().status(), List.copyOf(objectives), shortfall);
        return new Row(standing, String.join("; ", reasons), row.metrics(), row.runs());
    }

    private double valueOf(Measure measure, Row row) {
        if (isParameter(measure)) {
            String value = row.standing().point().values().get(measure.text());
            return value == null ? Double.NaN : space.parameters().number(measure.text(), value);
        }
        Estimate estimate = row.metrics().get(columnOf(measure));
        return estimate == null ? Double.NaN : estimate.mean();
    }

    public boolean isParameter(Measure measure) {
        return space.columns().contains(measure.text()) && space.parameters().isNumeric(measure.text());
    }

    /** With its unit, as far as the rows so far have shown it. */
    public String columnOf(Measure measure) {
        boolean time = isParameter(measure) && space.parameters().isTime(measure.text());
        return columns.getOrDefault(measure, measure.text() + (time ? Metrics.SECONDS : ""));
    }

    /** Says which measure no row so far has had, if any has had metrics at all. */
    public Optional<String> unknownMeasure() {
        List<String> names = Stream.concat(
                        space.columns().stream().filter(space.parameters()::isNumeric), namesSeen.stream())
                .map(Measure::withoutUnit)
                .toList();
        return goals.all().stream()
                .filter(measure -> !namesSeen.isEmpty() && !isParameter(measure) && !columns.containsKey(measure))
                .findFirst()
                .map(measure -> "no point has a metric or a varied number '" + measure.text() + "'"
                        + hint(measure.text(), names));
    }

    private static String hint(String text, List<String> names) {
        String suggestion = Spelling.suggest(text, names.stream());
        List<String> related =
                names.stream().filter(name -> name.contains(text)).toList();
        List<String> listed = related.isEmpty() ? names : related;
        return suggestion.isEmpty()
                ? "; there are " + String.join(", ", listed.subList(0, Math.min(NAMES_SHOWN, listed.size())))
                        + (listed.size() > NAMES_SHOWN ? ", and more" : "")
                : suggestion;
    }
}
