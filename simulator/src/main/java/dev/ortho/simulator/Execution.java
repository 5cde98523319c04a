package dev.ortho.simulator;

import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.launch.Inquiry;
import dev.ortho.simulator.launch.Launcher;
import dev.ortho.simulator.launch.Outcome;
import dev.ortho.simulator.launch.Progress;
import dev.ortho.simulator.launch.RunOptions;
import dev.ortho.simulator.observation.Observation;
import dev.ortho.simulator.races.RaceLog;
import dev.ortho.simulator.runtime.FileNames;
import dev.ortho.simulator.runtime.OpenFile;
import dev.ortho.simulator.runtime.Profile;
import dev.ortho.simulator.runtime.Stall;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a compiled design is to be run, and where its output goes. */
record Execution(
        long until,
        @Nullable Duration timeout,
        OptionalLong maxSweeps,
        int threads,
        Set<Prediction> predictions,
        OptionalLong shuffle,
        OutputStream output,
        OutputStream errors,
        FileNames files,
        @Nullable Consumer<Summary> progressListener) {

    Result run(Image image, @Nullable Observation observation) {
        return run(image, observation, output, null, new RaceLog());
    }

    /** A run whose prints are dropped, since the output is for what is found out about it. */
    Result examine(Image image, @Nullable Profile profile, RaceLog races) {
        return run(image, null, OutputStream.nullOutputStream(), profile, races);
    }

    /** Writes a text to the output. Gives the result as it was, unless that fails. */
    Result show(String text, Result result) {
        try {
            output.write(text.getBytes(StandardCharsets.UTF_8));
            output.flush();
            return result;
        } catch (IOException e) {
            return new Result(Result.Status.FAILED, "error: cannot write standard output: " + OpenFile.reason(e), null);
        }
    }

    private Result run(
            Image image,
            @Nullable Observation observation,
            OutputStream prints,
            @Nullable Profile profile,
            RaceLog races) {
        Set<dev.ortho.simulator.runtime.Prediction> kinds = new HashSet<>();
        for (Prediction prediction : predictions) {
            kinds.add(prediction.internal());
        }
        RunOptions options = new RunOptions(until, threads, OptionalLong.empty(), prints, errors, observation, files)
                .with(new Inquiry(kinds, shuffle, profile, races, maxSweeps));
        Progress progress = new Progress();
        if (timeout != null) {
            progress.limitTo(timeout);
        }
        long start = System.nanoTime();
        Runnable tick = () -> {
            if (progressListener != null) {
                Stall stall = progress.stall();
                List<String> busy = stall == null ? List.of() : stall.busy();
                progressListener.accept(
                        new Summary(progress.time(), since(start), OptionalLong.of(progress.steps()), threads, busy));
            }
        };
        Outcome outcome = Worker.call(() -> Launcher.run(image, options, progress), tick, progress::cancel);
        Result.Status status = switch (outcome.status()) {
            case ENDED -> Result.Status.COMPLETED;
            case FAILED -> Result.Status.FAILED;
            case CANCELLED -> Result.Status.INTERRUPTED;
            case DEADLOCK -> Result.Status.DEADLOCK;
        };
        Summary summary = new Summary(outcome.time(), since(start), outcome.steps(), outcome.threads());
        if (observation == null) {
            return new Result(status, outcome.message(), summary);
        }
        Observation.Findings findings = Worker.call(() -> observation.finish(outcome));
        boolean spoiled =
                status == Result.Status.COMPLETED && !findings.errors().isEmpty();
        String message = Stream.of(List.of(outcome.message()), findings.errors(), findings.notes())
                .flatMap(List::stream)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
        return new Result(spoiled ? Result.Status.FAILED : status, message, summary, findings.results());
    }

    private static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
