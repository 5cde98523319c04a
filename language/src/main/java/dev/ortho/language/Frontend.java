package dev.ortho.language;

import dev.ortho.ir.SourceFile;
import dev.ortho.language.scoping.Index;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.validation.Analysis;
import dev.ortho.language.validation.OrthoValidator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.xtext.parser.IParser;

/** Parses and checks models. Making one is slow, so keep it: it serves any number of checks, one at a time. */
public final class Frontend {
    private final IParser parser = OrthoStandaloneSetup.createParser();
    private final OrthoValidator validator = new OrthoValidator();

    /** A check never changes a syntax tree, so those of the standard library serve every check. */
    private final Map<SourceFile, ParsedFile> standardFiles = new HashMap<>();

    /**
     * Checks the sources together with the library packages that they need.
     *
     * @param libraryPackage gives the files of a package, or none if it is unknown. It is asked once for {@code
     *     ortho.lang}, and once for each package that is imported, directly or not.
     */
    public Checked check(List<SourceFile> sources, Function<String, List<SourceFile>> libraryPackage) {
        Analysis analysis = analyze(sources, libraryPackage, this::parse);
        return new Checked(analysis.program(), analysis.diagnostics());
    }

    /** The same check, for a caller that has its own use for the trees which {@link #parse} gives. */
    public synchronized Analysis analyze(
            List<SourceFile> sources,
            Function<String, List<SourceFile>> libraryPackage,
            Function<SourceFile, ParsedFile> trees) {
        return DeepStack.call(() -> validator.analyze(load(sources, libraryPackage, trees)));
    }

    /** The files that a check covers: the sources, and the packages that they import. */
    public static List<ParsedFile> load(
            List<SourceFile> sources,
            Function<String, List<SourceFile>> libraryPackage,
            Function<SourceFile, ParsedFile> trees) {
        Set<SourceFile> seen = new HashSet<>();
        List<ParsedFile> files = new ArrayList<>();
        Consumer<List<SourceFile>> add =
                more -> more.stream().filter(seen::add).map(trees).forEach(files::add);
        add.accept(sources);
        add.accept(libraryPackage.apply(Index.IMPLICIT_PACKAGE));
        Set<String> asked = new HashSet<>(Set.of(Index.IMPLICIT_PACKAGE));
        for (int i = 0; i < files.size(); i++) {
            for (String name : files.get(i).importedPackages()) {
                if (asked.add(name)) {
                    add.accept(libraryPackage.apply(name));
                }
            }
        }
        return files;
    }

    /** It needs a {@link DeepStack}. */
    public ParsedFile parse(SourceFile source) {
        return source.standard()
                ? standardFiles.computeIfAbsent(source, file -> ParsedFile.parse(file, parser))
                : ParsedFile.parse(source, parser);
    }
}
