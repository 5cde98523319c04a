package dev.ortho.simulator.refine;

import dev.ortho.ir.Diagnostic;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import dev.ortho.project.FileKind;
import dev.ortho.project.Sources;
import dev.ortho.simulator.front.Checker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the text of a level, and proves it valid before anybody sees it. */
public final class Refiner {
    private final Sources sources;
    private final Path decisionsFile;
    private final Map<String, String> settings;

    /** The levels' own files are left out of the sources, since they may be out of date. */
    public Refiner(Sources sources, Path decisionsFile, Map<String, String> settings) {
        this.decisionsFile = decisionsFile;
        this.settings = settings;
        List<SourceFile> model =
                sources.model().stream().filter(file -> !isLevel(file)).toList();
        this.sources = sources.withModel(model);
    }

    public Path fileOf(Level level) {
        return decisionsFile.resolveSibling(level.fileName());
    }

    /**
     * Gives the text for {@link #fileOf} the level.
     *
     * @throws InvalidModelException if the specification or a decision is at fault
     */
    public String refine(@Nullable String top, Level level) {
        Decisions decisions = Decisions.parse(FileKind.DECISIONS.read(decisionsFile));
        Design specification = elaborate(sources, top);
        Listing listing = LevelWriter.write(
                level, specification, decisions, decisionsFile.toAbsolutePath().resolveSibling(""));
        SourceFile written = new SourceFile(fileOf(level).toString(), listing.text(), false);
        List<SourceFile> model =
                Stream.concat(sources.model().stream(), Stream.of(written)).toList();
        try {
            String qualifier =
                    specification.top().substring(0, specification.top().lastIndexOf('.') + 1);
            elaborate(sources.withModel(model), qualifier + level.mapping);
        } catch (InvalidModelException e) {
            throw new InvalidModelException(e.diagnostics().stream()
                    .map(found -> atDecision(found, written, listing))
                    .distinct()
                    .toList());
        }
        return written.text();
    }

    private Design elaborate(Sources all, @Nullable String top) {
        return Elaborator.elaborate(Checker.program(all).program(), top, settings, Set.copyOf(all.libraries()));
    }

    private boolean isLevel(SourceFile file) {
        return Stream.of(Level.values())
                .filter(level -> file.name().endsWith(level.fileName()))
                .anyMatch(level -> isSameFile(Path.of(file.name()), fileOf(level)));
    }

    private static boolean isSameFile(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException missing) {
            return false;
        }
    }

    /** Points at the same word in the decision, if it has that word, and else at its value. */
    private static Diagnostic atDecision(Diagnostic found, SourceFile written, Listing listing) {
        Location at = found.location();
        if (at == null || !at.file().equals(written)) {
            return found;
        }
        return listing.originOf(at.line())
                .map(decision -> new Diagnostic(found.severity(), locate(at, decision), found.message()))
                .orElse(found);
    }

    private static Location locate(Location generated, Decision decision) {
        String line = generated.sourceLine();
        int start = Math.min(generated.column() - 1, line.length());
        String word = line.substring(start, Math.min(start + generated.length(), line.length()));
        Location value = decision.valueAt();
        Matcher same =
                Pattern.compile("(?<!\\w)" + Pattern.quote(word) + "(?!\\w)").matcher(value.sourceLine());
        return !word.isEmpty() && same.find(decision.subjectAt().column() - 1)
                ? new Location(value.file(), value.line(), same.start() + 1, word.length())
                : value;
    }
}
