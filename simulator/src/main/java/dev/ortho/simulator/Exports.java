package dev.ortho.simulator;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Program;
import dev.ortho.ir.SourceFile;
import dev.ortho.language.Frontend;
import dev.ortho.language.reference.ReferencePage;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.validation.Analysis;
import dev.ortho.language.xmi.Metamodel;
import dev.ortho.language.xmi.XmiWriter;
import dev.ortho.library.StandardLibrary;
import dev.ortho.mapping.Elaborator;
import dev.ortho.project.FileErrors;
import dev.ortho.project.Folders;
import dev.ortho.project.LibraryJar;
import dev.ortho.project.Sources;
import dev.ortho.simulator.front.Checker;
import dev.ortho.simulator.javacalls.JavaLinker;
import dev.ortho.simulator.observation.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a model in forms that other people and tools can use. The model is checked first. A file is replaced all at
 * once or not at all, and its folder is made if need be. Errors and warnings are the message of the {@link Result}.
 */
public final class Exports {
    private Exports() {}

    /** Packs the files that declare a package, and the Java classes that they call, as a library. */
    public static Result library(Model model, Path jar) {
        return attempt(() -> {
            Sources all = model.sources();
            requireFit(jar, ".jar", all);
            Map<Boolean, List<SourceFile>> loose = all.model().stream()
                    .collect(Collectors.partitioningBy(
                            file -> Sources.packageOf(file).isEmpty()));
            List<SourceFile> packed = Objects.requireNonNull(loose.get(false));
            requireImportable(packed);
            Program program = Checker.program(all.withModel(packed)).program();
            Result written = write(jar, LibraryJar.pack(packed, JavaLinker.classFiles(program, all.classes())));
            return written.status() != Result.Status.COMPLETED
                    ? written
                    : completed(Objects.requireNonNull(loose.get(true)).stream()
                            .map(file -> "warning: '" + file + "' is left out, since it declares no package")
                            .collect(Collectors.joining("\n")));
        });
    }

    /** Writes the model, with what it imports from libraries, as XMI. The top is recorded; null for the default. */
    public static Result xmi(Model model, @Nullable String top, Path file) {
        return attempt(() -> {
            Sources sources = model.sources();
            requireFit(file, ".xmi", sources);
            Analysis analysis = Checker.analyze(sources);
            String chosen = top(Checker.require(analysis), top == null ? sources.top() : top, sources);
            return write(file, XmiWriter.write(analysis, chosen, source -> relative(source, file)));
        });
    }

    /** Writes the metamodel that XMI files follow, one {@code .ecore} file for each concern. */
    public static Result ecore(Path folder) {
        return Metamodel.ecoreFiles().entrySet().stream()
                .map(file -> write(folder.resolve(file.getKey()), file.getValue()))
                .filter(result -> result.status() != Result.Status.COMPLETED)
                .findFirst()
                .orElse(completed(""));
    }

    /** Writes the public declarations of the model's own files, with their doc comments, as one page. */
    public static Result reference(Model model, Path page) {
        return attempt(() -> {
            Sources sources = model.sources();
            requireFit(page, ".html", sources);
            Analysis analysis = Checker.analyze(sources);
            Checker.require(analysis);
            Set<SourceFile> libraries = Set.copyOf(sources.libraries());
            List<ParsedFile> own = analysis.files().stream()
                    .filter(file -> !file.source().standard() && !libraries.contains(file.source()))
                    .toList();
            return write(page, ReferencePage.of("Reference", own).getBytes(StandardCharsets.UTF_8));
        });
    }

    /** The same for the standard library. */
    public static Result standardReference(Path page) {
        return attempt(() -> {
            requireFit(page, ".html", Sources.load(List.of(), List.of()));
            List<ParsedFile> files = StandardLibrary.packages().stream()
                    .flatMap(name -> StandardLibrary.sources(name).stream())
                    .map(new Frontend()::parse)
                    .toList();
            return write(
                    page, ReferencePage.of("The Ortho standard library", files).getBytes(StandardCharsets.UTF_8));
        });
    }

    /** Null if none is named, and there is no default: a library can be exported too. */
    private static @Nullable String top(Program program, @Nullable String named, Sources sources) {
        try {
            return Elaborator.top(program, named, Set.copyOf(sources.libraries()))
                    .name();
        } catch (InvalidModelException e) {
            if (named != null) {
                throw e;
            }
            return null;
        }
    }

    private static void requireImportable(List<SourceFile> files) {
        if (files.isEmpty()) {
            throw new InvalidModelException(
                    null, "no file declares a package, so nothing could be imported; start each with 'package NAME;'");
        }
        for (SourceFile file : files) {
            String name = Sources.packageOf(file);
            if (StandardLibrary.packages().contains(name)) {
                throw new InvalidModelException(
                        null,
                        "'" + file + "' declares the standard package '" + name + "', which no library can add to");
            }
        }
    }

    private static void requireFit(Path file, String extension, Sources sources) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            throw new InvalidModelException(null, "cannot write '" + file + "': its name must end in " + extension);
        } else if (sources.isReadFrom(file)) {
            throw new InvalidModelException(null, "cannot write '" + file + "': the model is read from it");
        }
    }

    /** From the folder of the XMI file, so that both can move together. */
    private static String relative(String source, Path xmi) {
        Path folder = Objects.requireNonNull(Folders.canonical(xmi).getParent());
        Path file = Folders.canonical(Path.of(source));
        Path path = Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
        return path.toString().replace(File.separatorChar, '/');
    }

    private static Result write(Path file, byte[] content) {
        try {
            Files.createDirectories(
                    Objects.requireNonNull(Folders.canonical(file).getParent()));
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not a regular file");
            }
            AtomicFile.write(file, content);
            return completed("");
        } catch (IOException e) {
            return new Result(Result.Status.FAILED, "error: " + FileErrors.cannot("write", file, e), null);
        }
    }

    private static Result completed(String warnings) {
        return new Result(Result.Status.COMPLETED, warnings, null);
    }

    private static Result attempt(Callable<Result> job) {
        try {
            return Worker.call(job);
        } catch (InvalidModelException e) {
            return new Result(Result.Status.INVALID, String.valueOf(e.getMessage()), null);
        }
    }
}
