package dev.ortho.simulator.observation;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.project.Sources;
import dev.ortho.simulator.runtime.OpenFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The files that a run is to write about itself.
 *
 * @param filters the patterns of the instances to trace
 */
public record Destinations(List<Path> reports, List<Path> traces, List<String> filters) {
    static final String JSON = ".json";

    /**
     * Finds what can be found before the run, and changes no file.
     *
     * @throws InvalidModelException if a file cannot be written, or is a source, a library or another of these files
     */
    public void check(Sources sources) {
        if (traces.isEmpty() && !filters.isEmpty()) {
            throw new InvalidModelException(null, "there is a trace filter, but no trace; add one with --trace");
        }
        List<Path> inputs = sources.files();
        List<Path> taken = new ArrayList<>();
        for (Path report : reports) {
            check(report, "report", ".html", inputs, taken);
        }
        for (Path trace : traces) {
            check(trace, "trace", ".vcd", inputs, taken);
        }
    }

    static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** The error for a file of one of the two kinds. */
    static String cannotWrite(String kind, Path file, String reason) {
        return "cannot write the " + kind + " '" + file + "': " + reason;
    }

    static String reason(IOException failure) {
        return failure instanceof NoSuchFileException ? "its folder does not exist" : OpenFile.reason(failure);
    }

    private static void check(Path file, String kind, String otherExtension, List<Path> inputs, List<Path> taken) {
        String obstacle;
        try {
            obstacle = hasExtension(file, JSON) || hasExtension(file, otherExtension)
                    ? obstacle(file, inputs, taken)
                    : "its name must end in " + otherExtension + " or " + JSON;
        } catch (IOException e) {
            obstacle = reason(e);
        }
        if (obstacle != null) {
            throw new InvalidModelException(null, cannotWrite(kind, file, obstacle));
        }
    }

    private static @Nullable String obstacle(Path file, List<Path> inputs, List<Path> taken) throws IOException {
        Path target = AtomicFile.target(file);
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            return Files.isDirectory(target) ? "it is a folder" : "it is not a regular file";
        } else if (isAmong(target, inputs)) {
            return "it is one of the model's sources";
        } else if (isAmong(target, taken)) {
            return "another report or trace goes to the same file";
        } else if (Files.exists(target) && !Files.isWritable(target)) {
            return "permission denied";
        }
        AtomicFile.probe(target);
        taken.add(target);
        return null;
    }

    private static boolean isAmong(Path file, List<Path> others) throws IOException {
        for (Path other : others) {
            if (file.equals(other) || (Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other))) {
                return true;
            }
        }
        return false;
    }
}
