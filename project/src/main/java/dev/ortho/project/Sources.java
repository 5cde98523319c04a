package dev.ortho.project;

import dev.ortho.ir.SourceFile;
import dev.ortho.library.StandardLibrary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All the text that a design can depend on, besides the standard library.
 *
 * @param model the files that were asked for, in the order given, and sorted by path within a folder
 * @param libraries the files that count only if their package is imported
 * @param libraryPaths the folders and jars that those came from
 * @param classes those in the libraries and in the folders of sources, if any file may call Java
 * @param files all that were read: sources, project files, jars and classes
 * @param top what the first project file or XMI file with a top says
 */
public record Sources(
        List<SourceFile> model,
        List<SourceFile> libraries,
        List<Path> libraryPaths,
        List<JavaClass> classes,
        List<Path> files,
        @Nullable String top) {
    private static final String GAP = "(?:\\s++|//[^\\n]*+|/\\*.*?\\*/)";
    private static final Pattern GAPS = Pattern.compile(GAP, Pattern.DOTALL);
    private static final Pattern HEADER =
            Pattern.compile(GAP + "*+package\\b((?:" + GAP + "|[^;])*+);", Pattern.DOTALL);

    /**
     * Reads every file. A project file, or a folder that has one, stands for the sources and libraries that it names.
     *
     * @throws InvalidModelException if a path cannot be read, a file is not text, or a project file is faulty
     */
    public static Sources load(List<Path> modelPaths, List<Path> libraryPaths) {
        return load(modelPaths, libraryPaths, Map.of());
    }

    /** The same with an editor's texts, which replace those on disk. One whose file does not exist yet counts too. */
    public static Sources load(List<Path> modelPaths, List<Path> libraryPaths, Map<Path, String> unsaved) {
        return new SourceLoader(unsaved).load(modelPaths, libraryPaths);
    }

    public Sources withModel(List<SourceFile> chosen) {
        return new Sources(chosen, libraries, libraryPaths, classes, files, top);
    }

    /** Whether a file is one of those that were read, under whatever name. */
    public boolean isReadFrom(Path file) {
        return Files.isRegularFile(file) && files.stream().anyMatch(input -> Folders.isSame(input, file));
    }

    /** Gives the files of an imported package. A library cannot add to a standard one. */
    public Function<String, List<SourceFile>> packages() {
        Map<String, List<SourceFile>> packages = libraryPackages();
        return name -> {
            List<SourceFile> standard = StandardLibrary.sources(name);
            return standard.isEmpty() ? packages.getOrDefault(name, List.of()) : standard;
        };
    }

    /** The libraries' files by package. */
    public Map<String, List<SourceFile>> libraryPackages() {
        return libraries.stream().collect(Collectors.groupingBy(Sources::packageOf));
    }

    /** Empty if the file declares none. Only its first line of code is read, so an unused file costs no parsing. */
    public static String packageOf(SourceFile file) {
        Matcher declared = HEADER.matcher(file.text());
        return declared.lookingAt() ? GAPS.matcher(declared.group(1)).replaceAll("") : "";
    }
}
