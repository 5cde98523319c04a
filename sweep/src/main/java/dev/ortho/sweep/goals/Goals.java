package dev.ortho.sweep.goals;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Times;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.sweep.run.Metrics;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What makes a point good.
 *
 * @param columns metrics to show, besides the usual ones and those of the objectives and requirements
 */
public record Goals(List<Objective> objectives, List<Requirement> requirements, List<Measure> columns) {
    private static final Pattern COMPARISON = Pattern.compile("(.+?)(<=|>=|==|<|>|=)([^<>=]+)");
    private static final Pattern NUMBER = Pattern.compile("([-+]?[0-9]*\\.?[0-9]+(?:[eE][-+]?[0-9]{1,3})?)\\s*(%?)");

    /** A measure to make small, or large. */
    public record Objective(Measure measure, boolean maximized) {
        public static Objective parse(String text, boolean maximized) {
            return new Objective(single(maximized ? "--maximize" : "--minimize", text), maximized);
        }
    }

    /** A bound on a measure. That of a time is in seconds. */
    public record Requirement(String text, Measure measure, String comparison, double bound) {
        /** 0 if the value will do. Otherwise at most 1, and the smaller the nearer it is. */
        double miss(double value) {
            boolean holds = switch (comparison) {
                case "<" -> value < bound;
                case "<=" -> value <= bound;
                case ">" -> value > bound;
                case ">=" -> value >= bound;
                default -> value == bound;
            };
            double distance = Math.abs(value - bound) / (Math.abs(value) + Math.abs(bound));
            return holds ? 0 : Double.isNaN(distance) ? 1 : Math.max(distance, Math.ulp(1.0));
        }
    }

    /**
     * With no objective, the simulated time is to be small.
     *
     * @throws InvalidModelException if a text is malformed
     */
    public static Goals of(List<Objective> objectives, List<String> requirements, List<String> columns) {
        return new Goals(
                objectives.isEmpty() ? List.of(Objective.parse("time", false)) : objectives,
                requirements.stream().map(Goals::requirement).toList(),
                columns.stream().map(Measure::new).toList());
    }

    private static Measure single(String option, String text) {
        Measure measure = new Measure(text);
        if (!measure.isSingle()) {
            throw new InvalidModelException(
                    null,
                    "%s %s: this may be several metrics; write sum(%2$s), or max, min or mean"
                            .formatted(option, measure.text()));
        }
        return measure;
    }

    private static Requirement requirement(String text) {
        Matcher parts = COMPARISON.matcher(text);
        if (!parts.matches()) {
            throw new InvalidModelException(
                    null,
                    "--require " + text + ": write a metric, a comparison and a bound, in quotes, as in 'time<=4s'");
        }
        Matcher number = NUMBER.matcher(parts.group(3).strip());
        try {
            double bound = number.matches()
                    ? new BigDecimal(number.group(1))
                            .movePointLeft(2 * number.group(2).length())
                            .doubleValue()
                    : Times.parse(parts.group(3)) / Metrics.PICOSECONDS;
            return new Requirement(text.strip(), single("--require", parts.group(1)), parts.group(2), bound);
        } catch (ModelFailure failure) {
            throw new InvalidModelException(
                    null,
                    "--require " + text + ": '" + parts.group(3).strip() + "' is not a number, a percentage or a time");
        }
    }

    /** Those of the objectives, then those of the requirements. */
    public List<Measure> judged() {
        return Stream.concat(
                        objectives.stream().map(Objective::measure),
                        requirements.stream().map(Requirement::measure))
                .toList();
    }

    List<Measure> all() {
        return Stream.concat(judged().stream(), columns.stream()).toList();
    }

    public boolean needProbes() {
        return all().stream().anyMatch(Measure::needsProbes);
    }
}
