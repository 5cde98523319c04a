package dev.ortho.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The files that a new project starts with: a behavior, an architecture, a mapping and the project file. */
public final class Starter {
    private static final List<String> FILES =
            List.of(Project.FILE_NAME, "behavior.ortho", "architecture.ortho", "mapping.ortho");

    private Starter() {}

    /** Each file's text, by its name. */
    public static Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        for (String name : FILES) {
            try (InputStream in = Objects.requireNonNull(Starter.class.getResourceAsStream("starter/" + name))) {
                files.put(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Collections.unmodifiableMap(files);
    }

    /**
     * Writes them into a folder that is new, or that has only hidden files, as a fresh repository does.
     *
     * @return the files
     */
    public static List<Path> create(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> present = Files.list(folder)) {
                if (present.anyMatch(file -> !file.getFileName().toString().startsWith("."))) {
                    throw new IOException("that folder already has files; choose another name");
                }
            }
        } else {
            Files.createDirectories(folder);
        }
        Map<Path, String> placed = new LinkedHashMap<>();
        files().forEach((name, text) -> placed.put(folder.resolve(name), text));
        NewFiles.write(placed);
        return List.copyOf(placed.keySet());
    }
}
