package dev.ortho.quantities.constraints;

import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.results.Distribution;
import dev.ortho.quantities.results.Verdict;
import dev.ortho.quantities.samples.Tally;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** Judges the instances of one constraint, in the order of their numbers. */
public abstract sealed class Monitor permits LatencyMonitor, RateMonitor, ScheduleMonitor {
    private final Catalog.Constraint constraint;
    private final List<String> events;
    private final Tally values = new Tally();
    private long instances;
    private long violations;
    private long firstViolation;
    private String complaint = "";

    Monitor(Catalog catalog, Catalog.Constraint constraint) {
        this.constraint = constraint;
        events = constraint.probes().stream()
                .map(probe -> describe(catalog, catalog.probes().get(probe)))
                .toList();
    }

    public static Monitor of(Catalog catalog, Catalog.Constraint constraint) {
        return switch (constraint.kind()) {
            case LATENCY -> new LatencyMonitor(catalog, constraint);
            case RATE -> new RateMonitor(catalog, constraint);
            case JITTER -> new JitterMonitor(catalog, constraint);
            case DEADLINE -> new DeadlineMonitor(catalog, constraint);
        };
    }

    /** The next instance of the constraint's event at this position has happened. */
    public abstract void observe(int event, long time);

    /** How many violations are known so far. */
    public final long violations() {
        return violations;
    }

    /**
     * Ends the run. An instance that is overdue by then is a violation, and one that still has time is left out. Unless
     * the run was cut short, a series of events is simply over, and has no next instance to be overdue.
     */
    public final Verdict finish(long end, boolean cutShort) {
        judgeOverdue(end, cutShort);
        Distribution distribution = values.distribution();
        Verdict.Outcome outcome = violations > 0
                ? Verdict.Outcome.VIOLATED
                : instances > 0 ? Verdict.Outcome.MET : Verdict.Outcome.UNTESTED;
        String detail = switch (outcome) {
            case VIOLATED -> complaint;
            case MET -> worst(distribution);
            case UNTESTED -> whyUntested();
        };
        return new Verdict(
                constraint.name(),
                constraint.kind(),
                constraint.location(),
                rule(),
                outcome,
                instances,
                violations,
                violations > 0 ? OptionalLong.of(firstViolation) : OptionalLong.empty(),
                detail,
                distribution,
                lowerLimit(),
                upperLimit());
    }

    abstract void judgeOverdue(long end, boolean cutShort);

    abstract String rule();

    abstract OptionalLong lowerLimit();

    abstract long upperLimit();

    abstract String worst(Distribution distribution);

    abstract String whyUntested();

    /** Judges the next instance by its value. True means that it is the first violation, which must be explained. */
    final boolean judge(long value, boolean holds) {
        values.add(value);
        if (holds) {
            instances++;
            return false;
        }
        return fail(1);
    }

    /** Counts the next instances as violations that have no value, with the same result as {@link #judge}. */
    final boolean fail(long count) {
        boolean first = violations == 0;
        if (first) {
            firstViolation = instances;
        }
        violations = plus(violations, count);
        instances = plus(instances, count);
        return first;
    }

    final void explain(String text) {
        complaint = text;
    }

    final String event(int position) {
        return events.get(position);
    }

    final long limit(String name) {
        return constraint.limits().get(constraint.kind().limits().indexOf(name));
    }

    /** Adds two numbers that are not negative, and stops at the largest. */
    static long plus(long a, long b) {
        return a + b < 0 ? Long.MAX_VALUE : a + b;
    }

    private static String describe(Catalog catalog, Catalog.Probe probe) {
        return probe.edge().name().toLowerCase(Locale.ROOT) + "("
                + catalog.instances().get(probe.instance()).path() + "." + probe.action() + ")";
    }
}
