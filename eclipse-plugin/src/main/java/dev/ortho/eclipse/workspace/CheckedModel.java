package dev.ortho.eclipse.workspace;

import dev.ortho.editor.Model;
import dev.ortho.editor.Place;
import dev.ortho.editor.Workspace;
import dev.ortho.ir.Declaration;
import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import dev.ortho.ir.Program;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Range;
import dev.ortho.mapping.Design;
import dev.ortho.mapping.Elaborator;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One model as of the last keystroke. Getting one, elaborating it and finding places are for background threads. */
public final class CheckedModel {
    private static final Pattern PLACE = Pattern.compile("(.+?):(\\d{1,9})(?::(\\d{1,9}))?");

    private final Model model;

    private CheckedModel(Model model) {
        this.model = model;
    }

    public static Optional<CheckedModel> holding(Path fileOrFolder) {
        return Session.current().workspace().model(fileOrFolder).map(CheckedModel::new);
    }

    /** The place that a run in some folder means by {@code file:line:column}, if that file exists. */
    public static Optional<Place> placeNamed(String text, Path folder) {
        Matcher parts = PLACE.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int column = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)) - 1;
        Position at = new Position(Integer.parseInt(parts.group(2)) - 1, column);
        try {
            Workspace workspace = Session.current().workspace();
            return workspace
                    .fileNamed(folder.resolve(parts.group(1)).normalize().toString())
                    .or(() -> workspace.fileNamed(parts.group(1)))
                    .map(file -> new Place(file, new Range(at, at)));
        } catch (InvalidPathException otherWords) {
            return Optional.empty();
        }
    }

    /** What {@code ortho run} takes to run it. */
    public List<Path> paths() {
        return model.paths();
    }

    /** What stands for the model: the folder of its project file, or else its first file. */
    public Path home() {
        return model.paths().get(0);
    }

    /** Where it runs, and so where its relative file names start. */
    public Path folder() {
        return Files.isDirectory(home()) ? home() : Objects.requireNonNull(home().getParent());
    }

    public boolean hasErrors() {
        return model.program() == null;
    }

    /** Whether it has been checked only once for both. Comparing programs by content would take long. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isSameAs(CheckedModel other) {
        return model.program() == other.model.program() && Objects.equals(model.top(), other.model.top());
    }

    /** The netlists that can be run. */
    public List<Declaration.Netlist> tops() {
        Program program = model.program();
        return program == null ? List.of() : Elaborator.tops(program, model.libraries());
    }

    public List<String> topNames() {
        return tops().stream().map(Declaration::name).sorted().toList();
    }

    /** The netlist that {@code ortho run} takes without {@code --top}. */
    public Optional<Declaration.Netlist> defaultTop() {
        try {
            return Optional.ofNullable(model.program())
                    .map(program -> Elaborator.top(program, model.top(), model.libraries()))
                    .filter(netlist -> topNames().contains(netlist.name()));
        } catch (InvalidModelException undecided) {
            return Optional.empty();
        }
    }

    public String defaultTopName() {
        return defaultTop().map(Declaration::name).orElse("");
    }

    /** The mapping that a file declares; of several, the default top or else the first. */
    public Optional<Declaration.Netlist> mappingIn(Path file) {
        String preferred = defaultTopName();
        return tops().stream()
                .filter(netlist -> netlist.concern() == Declaration.Netlist.Concern.MAPPING)
                .filter(netlist -> place(netlist.location()).file().equals(file))
                .max(Comparator.comparing(netlist -> netlist.name().equals(preferred)));
    }

    /** The model must have no errors. */
    public Design elaborate(String top, Map<String, String> settings) {
        return Elaborator.elaborate(Objects.requireNonNull(model.program()), top, settings, model.libraries());
    }

    public Place place(Location location) {
        return Session.current().workspace().place(location);
    }
}
