package dev.ortho.simulator.observation;

import dev.ortho.ir.Diagnostic;
import dev.ortho.mapping.Design;
import dev.ortho.quantities.Books;
import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.Observer;
import dev.ortho.quantities.results.Results;
import dev.ortho.quantities.results.Verdict;
import dev.ortho.quantities.samples.Detail;
import dev.ortho.quantities.statistics.Recorder;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.launch.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Observes one run for its results, and for its traces if there are any. */
public final class Observation implements Observer {
    private final Recorder recorder;
    private final @Nullable ResultFiles files;
    private final @Nullable Observer tracer;

    /** The time of the last call. A run that is left behind may not know that it came so far. */
    private long latest;

    /**
     * What came of observing.
     *
     * @param errors rendered: one for each violated constraint, and for each file that could not be written
     * @param notes what the user should know about files, though nothing is wrong with them
     */
    public record Findings(Results results, List<String> errors, List<String> notes) {}

    /** For the summary and the constraints alone. */
    public Observation(Image image) {
        recorder = Recorder.forSummary(image.catalog());
        files = null;
        tracer = null;
    }

    /** For the results alone. Those of a traced image include its buffers and actions, but keep no timelines. */
    public Observation(Image image, boolean traced) {
        recorder = new Recorder(image.catalog(), traced ? new Detail(0, 2) : null);
        files = null;
        tracer = null;
    }

    /**
     * For a traced image. The names are those that the run uses for its own files.
     *
     * @throws InvalidModelException if a filter matches nothing
     */
    public Observation(
            Image image, Design design, Map<String, String> settings, Destinations destinations, GuardedNames names) {
        Catalog catalog = image.catalog();
        recorder = new Recorder(catalog, Detail.forDesignOf(catalog.instances().size()));
        files = new ResultFiles(destinations, names, design, settings, catalog, recorder);
        tracer = files.tracer();
    }

    @Override
    public void begin() {
        if (files != null) {
            files.begin();
        }
    }

    @Override
    public void event(int probe, int process, long time) {
        latest = time;
        recorder.event(probe, process, time);
        if (tracer != null) {
            tracer.event(probe, process, time);
        }
    }

    @Override
    public void requested(int manager, int process, long time) {
        latest = time;
        recorder.requested(manager, process, time);
        if (tracer != null) {
            tracer.requested(manager, process, time);
        }
    }

    @Override
    public void issued(int manager, int process, long time, double value) {
        latest = time;
        recorder.issued(manager, process, time, value);
        if (tracer != null) {
            tracer.issued(manager, process, time, value);
        }
    }

    @Override
    public void serving(int manager, int process, long time) {
        latest = time;
        recorder.serving(manager, process, time);
        if (tracer != null) {
            tracer.serving(manager, process, time);
        }
    }

    @Override
    public @Nullable Books booksOf(int manager) {
        return tracer == null ? recorder.booksOf(manager) : null;
    }

    @Override
    public void measured(int instance, String name, double value, long time) {
        latest = time;
        recorder.measured(instance, name, value, time);
        if (tracer != null) {
            tracer.measured(instance, name, value, time);
        }
    }

    @Override
    public void fillChanged(int medium, int change, long time) {
        latest = time;
        recorder.fillChanged(medium, change, time);
        if (tracer != null) {
            tracer.fillChanged(medium, change, time);
        }
    }

    /** Judges the constraints, and completes the files, however the run ended. */
    public Findings finish(Outcome outcome) {
        Results results = recorder.finish(Math.max(outcome.time(), latest), outcome.cutShort());
        List<String> errors = new ArrayList<>();
        for (Verdict verdict : results.constraints()) {
            if (verdict.outcome() == Verdict.Outcome.VIOLATED) {
                errors.add(violation(verdict));
            }
        }
        if (files != null) {
            errors.addAll(files.finish(outcome, results));
        }
        return new Findings(results, List.copyOf(errors), files == null ? List.of() : files.notes());
    }

    private static String violation(Verdict verdict) {
        String extent = verdict.violations() + " of " + verdict.instances()
                + (verdict.instances() == 1 ? " instance" : " instances");
        String text = "constraint '" + verdict.name() + "' is violated in " + extent + ": " + verdict.detail();
        return Diagnostic.error(verdict.location(), text).render();
    }
}
