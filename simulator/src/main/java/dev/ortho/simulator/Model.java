package dev.ortho.simulator;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.project.Sources;
import dev.ortho.simulator.cache.CheckedProgram;
import dev.ortho.simulator.cache.ModelCache;
import dev.ortho.simulator.front.Checker;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sources and libraries of a model. They are read at their first use, and parsed at most once, however many
 * {@link Simulation simulations} share them. Any number of threads may use one model.
 */
public final class Model {
    private final List<Path> paths;
    private final List<Path> libraries;
    private @Nullable Sources sources;
    private @Nullable CheckedProgram checked;
    private @Nullable InvalidModelException fault;

    private Model(List<Path> paths, List<Path> libraries) {
        this.paths = List.copyOf(paths);
        this.libraries = List.copyOf(libraries);
    }

    /** Each path is a source file, an XMI file, a project, or a folder to search for {@code .ortho} files. */
    public static Model of(List<Path> paths) {
        return new Model(paths, List.of());
    }

    public static Model of(Path path) {
        return of(List.of(path));
    }

    /** Another model, which may also import the packages of this folder, jar or project. */
    public Model withLibrary(Path library) {
        return new Model(
                paths, Stream.concat(libraries.stream(), Stream.of(library)).toList());
    }

    synchronized Sources sources() {
        if (sources == null) {
            sources = Sources.load(paths, libraries);
        }
        return sources;
    }

    synchronized CheckedProgram checked(ModelCache cache) {
        if (fault != null) {
            throw fault;
        } else if (checked == null) {
            try {
                checked = cache.program(() -> Checker.program(sources()));
            } catch (InvalidModelException e) {
                fault = e;
                throw e;
            }
        }
        return checked;
    }
}
