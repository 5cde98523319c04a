package dev.ortho.simulator.observation;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.project.Folders;
import dev.ortho.project.Sources;
import dev.ortho.simulator.runtime.FileNames;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keeps a model from writing over its own sources, and from using a file that its run is to write about itself. */
public final class GuardedNames implements FileNames {
    private final Sources sources;
    private final Map<Path, String> reserved = new LinkedHashMap<>();
    private final List<Path> used = new ArrayList<>();

    public GuardedNames(Sources sources) {
        this.sources = sources;
    }

    /** The kind is a word such as "report". */
    public GuardedNames reserve(List<Path> files, String kind) {
        files.forEach(file -> reserved.put(file, kind));
        return this;
    }

    @Override
    public String toRead(String path) {
        return admit(path, "read");
    }

    @Override
    public String toWrite(String path) {
        return admit(path, "write");
    }

    /** Whether the run has any use for a file. */
    synchronized boolean isTaken(Path file) {
        return sources.isReadFrom(file)
                || Stream.concat(reserved.keySet().stream(), used.stream()).anyMatch(other -> isSame(file, other));
    }

    private synchronized String admit(String path, String verb) {
        Path file;
        try {
            file = Path.of(path);
        } catch (InvalidPathException e) {
            // Opening it meets the same failure, and words it.
            return path;
        }
        String refusal = "cannot " + verb + " '" + path + "': ";
        if (verb.equals("write") && sources.isReadFrom(file)) {
            throw new ModelFailure(refusal + "it is one of the model's sources");
        }
        for (Map.Entry<Path, String> result : reserved.entrySet()) {
            if (isSame(file, result.getKey())) {
                throw new ModelFailure(refusal + "the " + result.getValue() + " of this run goes to the same file");
            }
        }
        if (!reserved.isEmpty()) {
            used.add(file);
        }
        return path;
    }

    /** Neither need exist yet. */
    private static boolean isSame(Path one, Path other) {
        try {
            return Folders.isSame(one, other) || AtomicFile.target(one).equals(AtomicFile.target(other));
        } catch (IOException e) {
            return false;
        }
    }
}
