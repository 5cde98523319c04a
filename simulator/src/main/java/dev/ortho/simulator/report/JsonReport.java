package dev.ortho.simulator.report;

import dev.ortho.quantities.results.Distribution;
import dev.ortho.quantities.results.Resource;
import dev.ortho.quantities.results.Results;
import dev.ortho.quantities.results.Verdict;
import dev.ortho.quantities.samples.Timeline;
import dev.ortho.quantities.statistics.Timelines;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report as a JSON document. docs/results.md describes its members. */
public final class JsonReport {
    /** Rises when a member changes its meaning or goes away. */
    private static final int VERSION = 1;

    private static final double MEAN_STEPS = 1000;

    private JsonReport() {}

    public static String of(Report report) {
        return document(report).indented();
    }

    static Json document(Report report) {
        Results results = report.results();
        Timelines timelines = report.timelines();
        DesignJson design = new DesignJson(report.design());
        return new Json()
                .put("format", "ortho-report")
                .put("version", VERSION)
                .put("ending", report.status())
                .put("message", report.message())
                .put("time", results.time())
                .put("bottleneck", results.bottleneck().map(Resource::path))
                .putAll("constraints", results.constraints().stream().map(JsonReport::verdict))
                .putAll("resources", zip(results.resources(), timelines.resources(), JsonReport::resource))
                .putAll("meters", results.meters().stream().map(JsonReport::meter))
                .putAll("figures", results.figures().stream().map(JsonReport::figure))
                .putAll(
                        "buffers",
                        zip(results.buffers(), timelines.buffers(), (buffer, fill) -> buffer(buffer, fill, design)))
                .putAll("actions", results.actions().stream().map(JsonReport::action))
                .put("design", design.describe(report.settings()));
    }

    private static Json verdict(Verdict verdict) {
        return new Json()
                .put("name", verdict.name())
                .put("kind", verdict.kind())
                .put("location", DesignJson.location(verdict.location()))
                .put("rule", verdict.rule())
                .put("outcome", verdict.outcome())
                .put("instances", verdict.instances())
                .put("violations", verdict.violations())
                .put("firstViolation", verdict.firstViolation())
                .put("detail", verdict.detail())
                .put("lowerLimit", verdict.lowerLimit())
                .put("upperLimit", verdict.upperLimit())
                .put("values", distribution(verdict.values()));
    }

    private static Json resource(Resource resource, Timelines.OfResource timelines) {
        return new Json()
                .put("path", resource.path())
                .put("type", resource.type())
                .put("requests", resource.requests())
                .put("utilization", resource.utilization())
                .put("served", resource.served())
                .put("switching", resource.switching())
                .put("waiting", resource.waiting())
                .put("response", distribution(resource.response()))
                .put("switchingTimeline", timeline(timelines.switching()))
                .putAll("users", zip(resource.users(), timelines.users(), JsonReport::user));
    }

    private static Json user(Resource.User user, Timelines.OfUser timelines) {
        return new Json()
                .put("process", user.process())
                .put("requests", user.requests())
                .put("served", user.served())
                .put("waiting", user.waiting())
                .put("worstResponse", user.worstResponse())
                .put("servedTimeline", timeline(timelines.served()))
                .put("waitingTimeline", timeline(timelines.waiting()));
    }

    private static Json meter(Results.Meter meter) {
        return new Json().put("path", meter.path()).put("type", meter.type()).put("requests", meter.requests());
    }

    private static Json figure(Results.Figure figure) {
        return new Json().put("path", figure.path()).put("name", figure.name()).put("value", figure.value());
    }

    private static Json buffer(Results.Buffer buffer, Timeline fill, DesignJson design) {
        return new Json()
                .put("path", buffer.path())
                .put("type", buffer.type())
                .put("capacity", design.capacity(buffer.path()))
                .put("written", buffer.written())
                .put("peakFill", buffer.peakFill())
                .put("meanFill", buffer.meanFill())
                .put("timeEmpty", buffer.timeEmpty())
                .put("timeAtPeak", buffer.timeAtPeak())
                .put("fillTimeline", timeline(fill).putNumbers("peaks", fill.peaks().stream()));
    }

    private static Json action(Results.Action action) {
        return new Json()
                .put("path", action.path())
                .put("name", action.name())
                .put("duration", distribution(action.duration()));
    }

    private static Json distribution(Distribution distribution) {
        Distribution.Histogram histogram = distribution.histogram();
        return new Json()
                .put("count", distribution.count())
                .put("min", distribution.min())
                .put("max", distribution.max())
                .put("mean", distribution.mean())
                .put("deviation", distribution.deviation())
                .put("median", distribution.median())
                .put("percentile90", distribution.percentile90())
                .put("percentile99", distribution.percentile99())
                .put("exact", distribution.exact())
                .put(
                        "histogram",
                        new Json()
                                .put("start", histogram.start())
                                .put("width", histogram.width())
                                .putNumbers("counts", histogram.counts().stream()));
    }

    private static Json timeline(Timeline timeline) {
        return new Json()
                .putNumbers("times", timeline.times().stream())
                .putNumbers("levels", timeline.levels().stream())
                .put("exactUntil", timeline.exactUntil())
                .put("binWidth", timeline.binWidth())
                .putNumbers("means", timeline.means().stream().map(mean -> Math.rint(mean * MEAN_STEPS) / MEAN_STEPS));
    }

    private static <A, B> Stream<Json> zip(List<A> first, List<B> second, BiFunction<A, B, Json> convert) {
        return IntStream.range(0, first.size()).mapToObj(i -> convert.apply(first.get(i), second.get(i)));
    }
}
