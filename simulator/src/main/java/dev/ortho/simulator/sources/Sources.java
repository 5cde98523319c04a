package dev.ortho.simulator.sources;

import dev.ortho.ir.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * All the text that a design can depend on, besides the standard library.
 *
 * @param model the files that were asked for, in the order given, and sorted by path within a folder
 * @param libraries the files that count only if their package is imported
 */
public record Sources(List<SourceFile> model, List<SourceFile> libraries) {
    private static final String GAP = "(?:\\s++|//[^\\n]*+|/\\*.*?\\*/)";

    /**
     * Reads every file.
     *
     * @throws InvalidModelException if a path cannot be read, or a file is not text
     */
    public static Sources load(List<Path> modelPaths, List<Path> libraryPaths) {
        SourceLoader loader = new SourceLoader();
        List<SourceFile> model = new ArrayList<>();
        for (Path path : modelPaths) {
            model.addAll(loader.model(path));
        }
        List<SourceFile> libraries = new ArrayList<>();
        for (Path path : libraryPaths) {
            libraries.addAll(loader.library(path));
        }
        return new Sources(List.copyOf(model), List.copyOf(libraries));
    }

    /** The libraries' files by package. Only their first line of code is read, so an unused one costs no parsing. */
    public Map<String, List<SourceFile>> libraryPackages() {
        Pattern header = Pattern.compile(GAP + "*+package\\b((?:" + GAP + "|[^;])*+);", Pattern.DOTALL);
        Pattern gap = Pattern.compile(GAP, Pattern.DOTALL);
        return libraries.stream().collect(Collectors.groupingBy(file -> {
            Matcher declared = header.matcher(file.text());
            return declared.lookingAt() ? gap.matcher(declared.group(1)).replaceAll("") : "";
        }));
    }
}
