package dev.ortho.editor;

import dev.ortho.language.editing.Edit;
import dev.ortho.language.editing.Lines;
import dev.ortho.language.editing.Position;
import dev.ortho.language.editing.Range;
import dev.ortho.project.Folders;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A folder with a workspace on it. In the text of a file, a section sign marks the cursor. */
final class Desk {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final Range EVERYWHERE = new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0));

    private static final Path COPIES = Path.of("target", "library copies").toAbsolutePath();

    /** One serves all tests, since making one is slow. */
    private static final Workspace SHARED = new Workspace(COPIES);

    private static List<Path> corpus;

    final Workspace workspace = SHARED;
    final Path root;
    private final Map<Path, String> open = new HashMap<>();
    Path file;
    Position cursor;

    Desk(Path root) {
        this.root = root;
        workspace.roots(List.of(root));
    }

    void clear() {
        open.keySet().forEach(workspace::close);
        workspace.libraries(List.of());
    }

    /** Saves a file. */
    Path save(String name, String text) {
        Path path = root.resolve(name);
        try {
            Files.createDirectories(path.getParent());
            Files.writeString(path, noteCursor(path, text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        workspace.refresh();
        return path;
    }

    /** Changes a buffer, and not the disk. */
    Path type(String name, String text) {
        Path path = root.resolve(name);
        open.put(path, noteCursor(path, text));
        workspace.edit(path, open.get(path));
        return path;
    }

    String text(Path path) {
        try {
            return open.containsKey(path) ? open.get(path) : Files.readString(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Applies edits to a buffer, and gives its new text. */
    String apply(Path path, List<Edit> edits) {
        String text = new Lines(text(path)).apply(edits);
        type(root.relativize(path).toString(), text);
        return text;
    }

    String textAt(Path path, Range range) {
        Lines lines = new Lines(text(path));
        return text(path).substring(lines.offset(range.start()), lines.offset(range.end()));
    }

    /** The file's name and the line, counted from 1. */
    static String spell(Place place) {
        return place.file().getFileName() + ":" + (place.range().start().line() + 1);
    }

    /** As the first line of each of the command line's messages. */
    List<String> problems() throws InterruptedException {
        List<String> lines = new ArrayList<>();
        workspace
                .diagnostics()
                .forEach((path, problems) -> problems.forEach(problem -> {
                    Position at = problem.range().start();
                    lines.add(path + ":" + (at.line() + 1) + ":" + (at.column() + 1) + ": error: " + problem.message());
                }));
        return lines;
    }

    /** What {@code ortho check} says of the saved files. */
    List<String> checked() {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        new Simulation(List.of(root)).errors(errors).check();
        return errors.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains("error: "))
                .toList();
    }

    /** The project's own models, but for those that the build has copied. */
    static synchronized List<Path> corpus() throws IOException {
        if (corpus == null) {
            corpus = Folders.sourceFiles(CHECKOUT).stream()
                    .filter(path -> !CHECKOUT.relativize(path).toString().matches("(.*[/\\\\])?target[/\\\\].*"))
                    .toList();
        }
        return corpus;
    }

    private String noteCursor(Path path, String text) {
        if (text.contains("§")) {
            file = path;
            cursor = new Lines(text).position(text.indexOf('§'));
        }
        return text.replace("§", "");
    }
}
