package dev.ortho.simulator.observation;

import dev.ortho.ir.Diagnostic;
import dev.ortho.mapping.Design;
import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.Observer;
import dev.ortho.quantities.results.Results;
import dev.ortho.quantities.statistics.Recorder;
import dev.ortho.simulator.launch.Outcome;
import dev.ortho.simulator.report.HtmlReport;
import dev.ortho.simulator.report.JsonReport;
import dev.ortho.simulator.report.Report;
import dev.ortho.simulator.trace.InstanceFilter;
import dev.ortho.simulator.trace.PerfettoTrace;
import dev.ortho.simulator.trace.Subject;
import dev.ortho.simulator.trace.TraceFile;
import dev.ortho.simulator.trace.TraceFormat;
import dev.ortho.simulator.trace.Tracer;
import dev.ortho.simulator.trace.VcdTrace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reports and traces of one run. No file is touched unless the run begins. */
final class ResultFiles {
    private final Destinations destinations;
    private final GuardedNames names;
    private final Design design;
    private final Map<String, String> settings;
    private final Recorder recorder;
    private final Map<Path, TraceFile> open = new LinkedHashMap<>();
    private final @Nullable Tracer tracer;
    private final List<String> notes = new ArrayList<>();
    private boolean begun;
    private boolean finished;

    ResultFiles(
            Destinations destinations,
            GuardedNames names,
            Design design,
            Map<String, String> settings,
            Catalog catalog,
            Recorder recorder) {
        this.names = names;
        this.destinations = destinations;
        this.design = design;
        this.settings = settings;
        this.recorder = recorder;
        tracer = destinations.traces().isEmpty() ? null : startTraces(catalog);
    }

    @Nullable
    Observer tracer() {
        return tracer;
    }

    /** A run that was left behind may get here after its end. */
    synchronized void begin() {
        begun = !finished;
        if (begun) {
            open.values().forEach(TraceFile::open);
        }
    }

    /** Where earlier reports have gone. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    /** Writes all that it can, and gives an error for each file that it could not. */
    synchronized List<String> finish(Outcome outcome, Results results) {
        finished = true;
        if (!begun) {
            return List.of();
        }
        if (tracer != null) {
            tracer.finish(results.time());
        }
        List<String> errors = closeTraces();
        if (destinations.reports().isEmpty()) {
            return errors;
        }
        Report report = new Report(
                design, settings, outcome.status(), outcome.message(), results, recorder.timelines(results.time()));
        for (Path file : destinations.reports()) {
            try {
                if (outcome.status() != Outcome.Status.ENDED) {
                    EarlierReport.keep(file, names::isTaken)
                            .ifPresent(copy -> notes.add("note: the earlier report is kept as '" + copy + "'"));
                }
                AtomicFile.write(
                        file,
                        Destinations.hasExtension(file, Destinations.JSON)
                                ? JsonReport.of(report)
                                : HtmlReport.of(report));
            } catch (IOException e) {
                errors.add(error("report", file, e));
            }
        }
        return errors;
    }

    private Tracer startTraces(Catalog catalog) {
        Subject subject = new Subject(design, catalog, InstanceFilter.select(catalog, destinations.filters()));
        List<TraceFormat> formats = new ArrayList<>();
        for (Path file : destinations.traces()) {
            TraceFile out = new TraceFile(file);
            open.put(file, out);
            formats.add(
                    Destinations.hasExtension(file, Destinations.JSON)
                            ? new PerfettoTrace(subject, out)
                            : new VcdTrace(subject, out));
        }
        return new Tracer(subject, formats, recorder::violations);
    }

    private List<String> closeTraces() {
        List<String> errors = new ArrayList<>();
        open.forEach((file, out) -> {
            try {
                out.close();
            } catch (IOException e) {
                errors.add(error("trace", file, e));
            }
        });
        return errors;
    }

    private static String error(String kind, Path file, IOException failure) {
        return Diagnostic.error(null, Destinations.cannotWrite(kind, file, Destinations.reason(failure)))
                .render();
    }
}
