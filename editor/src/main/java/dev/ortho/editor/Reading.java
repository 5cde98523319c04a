package dev.ortho.editor;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Checked;
import dev.ortho.language.DeepStack;
import dev.ortho.language.editing.Analyzer;
import dev.ortho.language.editing.Snapshot;
import dev.ortho.language.validation.Analysis;
import dev.ortho.library.StandardLibrary;
import dev.ortho.mapping.Elaborator;
import dev.ortho.project.Folders;
import dev.ortho.project.Sources;
import dev.ortho.project.XmiFiles;
import dev.ortho.simulator.front.Checker;
import dev.ortho.simulator.javacalls.JavaLinker;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The texts of a model at one moment, and what has been found out about them. */
final class Reading {
    private final Sources sources;
    private final Snapshot snapshot;
    private final Map<Path, SourceFile> files = new LinkedHashMap<>();
    private @Nullable Checked checked;
    private volatile @Nullable List<Diagnostic> elaborated;

    Reading(Sources sources, Analyzer analyzer) {
        this.sources = sources;
        Map<String, List<SourceFile>> known = new HashMap<>();
        Function<String, List<SourceFile>> packages = sources.packages();
        List<String> names = Stream.concat(
                        StandardLibrary.packages().stream(),
                        sources.libraryPackages().keySet().stream().sorted())
                .toList();
        List<SourceFile> texts =
                sources.model().stream().filter(file -> !XmiFiles.isXmi(file)).toList();
        this.snapshot = analyzer.snapshot(texts, name -> known.computeIfAbsent(name, packages), names);
        Stream.concat(sources.model().stream(), sources.libraries().stream())
                .filter(LibraryCopies::isOnDisk)
                .forEach(file -> files.put(Folders.canonical(Path.of(file.name())), file));
    }

    Sources sources() {
        return sources;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    /** Whether a part of the model is XMI, which is checked, but which the other services do not see. */
    boolean hasXmi() {
        return sources.model().stream().anyMatch(XmiFiles::isXmi);
    }

    Checked checked() {
        if (checked == null && hasXmi()) {
            Analysis analysis = Checker.analyze(sources);
            checked = new Checked(analysis.program(), analysis.diagnostics());
        }
        return checked == null ? snapshot.checked() : checked;
    }

    /** Its own files and those of its library folders, by their real paths. */
    Map<Path, SourceFile> files() {
        return files;
    }

    /**
     * The errors that {@code ortho check} finds in a program that has passed the checker. It touches no syntax tree, and
     * so needs no lock.
     */
    List<Diagnostic> elaborate(Program program) throws InterruptedException {
        List<Diagnostic> errors = elaborated;
        if (errors != null) {
            return errors;
        }
        FutureTask<List<Diagnostic>> task = new FutureTask<>(() -> errorsOf(program));
        Thread worker = DeepStack.thread(task);
        worker.setDaemon(true);
        worker.start();
        try {
            errors = task.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            task.cancel(true);
        }
        elaborated = errors;
        return errors;
    }

    private List<Diagnostic> errorsOf(Program unlinked) {
        Set<SourceFile> libraries = Set.copyOf(sources.libraries());
        try {
            Program program = JavaLinker.link(unlinked, sources.classes());
            if (Elaborator.isComplete(program, sources.top(), libraries)) {
                Elaborator.elaborate(program, sources.top(), Map.of(), libraries);
            }
            return List.of();
        } catch (InvalidModelException e) {
            return e.diagnostics();
        } catch (OutOfMemoryError e) {
            return List.of(Diagnostic.error(
                    null, "the design is too large for the editor's memory; check it with 'ortho check'"));
        }
    }
}
