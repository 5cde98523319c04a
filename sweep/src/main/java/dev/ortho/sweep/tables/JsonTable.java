package dev.ortho.sweep.tables;

import com.google.gson.stream.JsonWriter;
import dev.ortho.sweep.goals.Estimate;
import dev.ortho.sweep.goals.Goals;
import dev.ortho.sweep.goals.Row;
import dev.ortho.sweep.space.Factor;
import dev.ortho.sweep.space.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The table with its front and its effects, for scripts. docs/exploration.md describes the members. */
final class JsonTable implements RowWriter {
    /** Rises when a member here, or a column of the CSV table, changes its meaning or goes away. */
    private static final int VERSION = 1;

    private final Overview overview;
    private final Writer out;
    private final JsonWriter json;

    JsonTable(Overview overview, Writer out) {
        this.overview = overview;
        this.out = out;
        json = new JsonWriter(out);
        json.setIndent("  ");
    }

    @Override
    public void begin() throws IOException {
        json.beginObject().name("format").value("ortho-sweep").name("version").value(VERSION);
        json.name("complete").value(!overview.plan.cancelled());
        json.name("method").value(overview.plan.method()).name("seed").value(overview.plan.seed());
        texts("parameters", overview.space.columns());
        values("settings", overview.space.settings().keySet(), overview.space.settings());
        replications();
        texts("metrics", overview.metrics);
        json.name("objectives").beginArray();
        for (int i = 0; i < overview.goals.objectives().size(); i++) {
            json.beginObject().name("name").value(overview.objective(i));
            json.name("goal").value(overview.goals.objectives().get(i).maximized() ? "maximize" : "minimize");
            json.endObject();
        }
        json.endArray();
        texts(
                "requirements",
                overview.goals.requirements().stream()
                        .map(Goals.Requirement::text)
                        .toList());
        json.name("front")
                .jsonValue(overview.front.stream()
                        .map(overview.numbers::get)
                        .toList()
                        .toString());
        json.name("points").beginArray();
    }

    private void replications() throws IOException {
        Factor seeds = overview.space.replicated();
        json.name("replications");
        if (seeds == null) {
            json.nullValue();
            return;
        }
        json.beginObject().name("parameter").value(seeds.name());
        texts(
                "values",
                IntStream.range(0, overview.space.replications())
                        .mapToObj(seeds::level)
                        .toList());
        number("confidence", overview.plan.confidence());
        json.endObject();
    }

    @Override
    public void row(int position, Row row) throws IOException {
        json.beginObject().name("point").value(overview.numbers.get(position));
        values("parameters", overview.space.columns(), row.standing().point().values());
        json.name("status").value(row.standing().status().word()).name("reason").value(row.reason());
        json.name("feasible").value(row.standing().isFeasible()).name("pareto").value(overview.isOnFront(position));
        estimates("metrics", row, Estimate::mean);
        if (overview.space.replications() > 1) {
            estimates("margins", row, Estimate::margin);
        }
        if (overview.plan.keepsFiles()) {
            texts("files", Tables.folders(row));
        }
        json.endObject();
    }

    @Override
    public void end(Effects effects) throws IOException {
        json.endArray().name("effects").beginArray();
        for (String metric : overview.metrics) {
            for (Effects.Effect effect : effects.on(metric)) {
                json.beginObject()
                        .name("metric")
                        .value(metric)
                        .name("parameter")
                        .value(effect.parameter());
                number("share", effect.share());
                json.name("levels").beginArray();
                for (Effects.Level level : effect.levels()) {
                    json.beginObject()
                            .name("value")
                            .value(level.value())
                            .name("points")
                            .value(level.points());
                    number("mean", level.mean());
                    json.endObject();
                }
                json.endArray().endObject();
            }
        }
        json.endArray().endObject();
        out.write('\n');
    }

    private void estimates(String name, Row row, ToDoubleFunction<Estimate> part) throws IOException {
        json.name(name).beginObject();
        for (Map.Entry<String, Estimate> metric : row.metrics().entrySet()) {
            number(metric.getKey(), part.applyAsDouble(metric.getValue()));
        }
        json.endObject();
    }

    private void values(String name, Collection<String> order, Map<String, String> values) throws IOException {
        json.name(name).beginObject();
        for (String column : order) {
            if (values.containsKey(column)) {
                json.name(column).value(values.get(column));
            }
        }
        json.endObject();
    }

    private void texts(String name, Collection<String> texts) throws IOException {
        json.name(name).beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }

    /** JSON has no infinity and no NaN, so those become text, as in a report. */
    private void number(String name, double value) throws IOException {
        String text = Numbers.exact(value);
        json.name(name).jsonValue(Double.isFinite(value) ? text : '"' + text + '"');
    }
}
