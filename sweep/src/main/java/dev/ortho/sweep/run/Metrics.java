package dev.ortho.sweep.run;

import dev.ortho.quantities.results.Distribution;
import dev.ortho.quantities.results.Resource;
import dev.ortho.quantities.results.Results;
import dev.ortho.quantities.results.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The results of a run as named numbers: {@code SUBJECT:MEMBER}, with the members of the JSON report. */
public final class Metrics {
    /** Ends the name of a time. Tables give times in seconds, which a spreadsheet can compute with. */
    public static final String SECONDS = " (s)";

    public static final double PICOSECONDS = 1e12;

    /** The members that only a probed run has. */
    public static final List<String> PROBED = List.of(
            "written",
            "peakFill",
            "meanFill",
            "timeEmpty",
            "timeAtPeak",
            "duration.count",
            "duration.min",
            "duration.max",
            "duration.mean",
            "duration.deviation",
            "duration.median",
            "duration.percentile90",
            "duration.percentile99");

    final Map<String, Double> shown = new LinkedHashMap<>();
    final Map<String, Double> details = new LinkedHashMap<>();
    final double excess;

    Metrics(Results results) {
        time(shown, "time", results.time());
        results.constraints().forEach(this::constraint);
        results.figures().forEach(figure -> shown.put(figure.path() + ":" + figure.name(), figure.value()));
        results.resources().forEach(this::resource);
        results.meters().forEach(meter -> count(meter.path() + ":requests", meter.requests()));
        results.buffers().forEach(this::buffer);
        for (Results.Action action : results.actions()) {
            String prefix = action.path() + "." + action.name() + ":duration.";
            count(prefix + "count", action.duration().count());
            distribution(prefix, action.duration(), details);
        }
        excess = results.constraints().stream().mapToDouble(Metrics::excess).sum();
    }

    private void constraint(Verdict verdict) {
        String prefix = verdict.name() + ":";
        shown.put(prefix + "violations", (double) verdict.violations());
        count(prefix + "instances", verdict.instances());
        distribution(prefix, verdict.values(), shown);
    }

    private void resource(Resource resource) {
        String prefix = resource.path() + ":";
        shown.put(prefix + "utilization", resource.utilization());
        count(prefix + "requests", resource.requests());
        time(details, prefix + "served", resource.served());
        time(details, prefix + "switching", resource.switching());
        details.put(prefix + "waiting" + SECONDS, resource.waiting() / PICOSECONDS);
        distribution(prefix + "response.", resource.response(), details);
    }

    private void buffer(Results.Buffer buffer) {
        String prefix = buffer.path() + ":";
        count(prefix + "written", buffer.written());
        count(prefix + "peakFill", buffer.peakFill());
        details.put(prefix + "meanFill", buffer.meanFill());
        time(details, prefix + "timeEmpty", buffer.timeEmpty());
        time(details, prefix + "timeAtPeak", buffer.timeAtPeak());
    }

    /** An empty one gives nothing, or a latency that was never measured would be the best of all. */
    private void distribution(String prefix, Distribution times, Map<String, Double> forMaximum) {
        if (times.count() > 0) {
            time(forMaximum, prefix + "max", times.max());
            time(details, prefix + "min", times.min());
            details.put(prefix + "mean" + SECONDS, times.mean() / PICOSECONDS);
            details.put(prefix + "deviation" + SECONDS, times.deviation() / PICOSECONDS);
            time(details, prefix + "median", times.median());
            time(details, prefix + "percentile90", times.percentile90());
            time(details, prefix + "percentile99", times.percentile99());
        }
    }

    private void count(String name, long count) {
        details.put(name, (double) count);
    }

    private static void time(Map<String, Double> into, String name, long picoseconds) {
        into.put(name + SECONDS, picoseconds / PICOSECONDS);
    }

    /** The share of the instances that failed, and how far the worst of them is beyond the limit. */
    private static double excess(Verdict verdict) {
        if (verdict.violations() == 0) {
            return 0;
        }
        double worst = (double) verdict.values().max();
        double limit = (double) verdict.upperLimit();
        double beyond = worst > limit ? (worst - limit) / (Math.abs(worst) + Math.abs(limit)) : 0;
        return (double) verdict.violations() / verdict.instances() + beyond;
    }
}
