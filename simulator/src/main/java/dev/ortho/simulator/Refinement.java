package dev.ortho.simulator;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.project.FileErrors;
import dev.ortho.project.SourceText;
import dev.ortho.simulator.observation.AtomicFile;
import dev.ortho.simulator.refine.Refiner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a specification one level down, by the decisions in a file: it writes an architecture, and a mapping onto it,
 * beside that file. Whatever is wrong comes back as a {@link Result}, and then nothing is written.
 */
public final class Refinement {
    /** The usual name of a decisions file. */
    public static final String DECISIONS = "ortho.decisions";

    private final Model model;
    private final Path decisions;
    private final Map<String, String> settings = new TreeMap<>();
    private @Nullable String top;
    private @Nullable Level level;
    private boolean replaces;

    /** The levels below the specification. */
    public enum Level {
        /** Processes run on processing elements. */
        ARCHITECTURE,
        /** Those on one CPU take turns under an RTOS. */
        SCHEDULED,
        /** Channels between elements compete for a bus. */
        NETWORK;

        private dev.ortho.simulator.refine.Level internal() {
            return dev.ortho.simulator.refine.Level.valueOf(name());
        }
    }

    public Refinement(Model model, Path decisions) {
        this.model = model;
        this.decisions = decisions;
    }

    /** Names the specification. By default it is the top that a simulation would choose. */
    public Refinement top(String name) {
        top = name;
        return this;
    }

    /** Gives a parameter of the specification, for one that has no default or that decides its structure. */
    public Refinement set(String name, String value) {
        settings.put(name, value);
        return this;
    }

    /** By default, the first level that has no file yet. */
    public Refinement to(Level wanted) {
        level = wanted;
        return this;
    }

    /** Whether a file of the level that says something else may be replaced. By default it may not. */
    public Refinement replace(boolean allowed) {
        replaces = allowed;
        return this;
    }

    /** The result's message says what was written, or why nothing was. */
    public Result write() {
        try {
            return new Result(Result.Status.COMPLETED, Worker.call(this::refine), null);
        } catch (InvalidModelException e) {
            return new Result(Result.Status.INVALID, String.valueOf(e.getMessage()), null);
        } catch (UncheckedIOException e) {
            return new Result(Result.Status.FAILED, "error: " + e.getMessage(), null);
        }
    }

    private String refine() {
        Refiner refiner = new Refiner(model.sources(), decisions, settings);
        Level target = level != null ? level : next(refiner);
        String text = refiner.refine(top != null ? top : model.sources().top(), target.internal());
        Path file = refiner.fileOf(target.internal());
        String advice = "; run it with --top " + target.internal().top();
        if (Files.exists(file) && !replaces) {
            if (SourceText.read(file).text().equals(text)) {
                return file + " is up to date" + advice;
            }
            throw new InvalidModelException(
                    null, "'" + file + "' differs from what the decisions give; --force replaces it");
        }
        try {
            AtomicFile.write(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(FileErrors.cannot("write", file, e), e);
        }
        return "wrote " + file + advice;
    }

    private static Level next(Refiner refiner) {
        return Stream.of(Level.values())
                .filter(candidate -> !Files.exists(refiner.fileOf(candidate.internal())))
                .findFirst()
                .orElseThrow(() -> new InvalidModelException(
                        null, "every level has its file; name one with --to, to write it again"));
    }
}
