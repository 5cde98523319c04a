package dev.ortho.simulator;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.mapping.Design;
import dev.ortho.project.FileErrors;
import dev.ortho.simulator.analysis.Preparation;
import dev.ortho.simulator.graph.SegmentPicture;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.observation.AtomicFile;
import dev.ortho.simulator.prediction.ParallelReport;
import dev.ortho.simulator.prediction.SegmentGraph;
import dev.ortho.simulator.races.RaceLog;
import dev.ortho.simulator.runtime.Profile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The runs that are made to learn about a design's concurrency, and not for its results. */
final class Diagnoses {
    private Diagnoses() {}

    static Result races(Image image, Execution execution) {
        RaceLog log = new RaceLog();
        Result run = execution.examine(image, null, log);
        if (log.isEmpty()) {
            // A run that failed has not shown that there are none.
            return run.status() == Result.Status.COMPLETED ? execution.show(log.describe(image), run) : run;
        }
        return execution.show(log.describe(image), new Result(Result.Status.FAILED, run.message(), run.summary()));
    }

    static Result parallelism(
            Design design, Image image, Optimization level, @Nullable Path picture, Execution execution) {
        Preparation prepared = Worker.call(() -> Preparation.of(design, level.internal(), true, false));
        SegmentGraph graph = Worker.call(() -> new SegmentGraph(prepared));
        if (picture != null) {
            draw(Worker.call(() -> SegmentPicture.svg(design.top(), graph)), picture);
        }
        Profile profile = new Profile();
        Result run = execution.examine(image, profile, new RaceLog());
        return execution.show(Worker.call(() -> ParallelReport.of(prepared, graph, image, profile)), run);
    }

    private static void draw(String svg, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new InvalidModelException(null, "cannot write '" + file + "': the picture's name must end in .svg");
        }
        try {
            AtomicFile.write(file, svg.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new InvalidModelException(null, FileErrors.cannot("write", file, e));
        }
    }
}
