package dev.ortho.eclipse.wizard;

import dev.ortho.project.Project;
import dev.ortho.project.Starter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** What a new project can start as: the files of {@code ortho new}, or those of an example in the bundle. */
record Template(String name) {
    static final Template STARTER = new Template("Starter");

    private static final String EXAMPLES = "examples/";

    static List<Template> all() {
        Stream<Template> examples = Collections.list(bundle().getEntryPaths(EXAMPLES)).stream()
                .filter(path -> path.endsWith("/"))
                .sorted(Comparator.comparing(path -> path.replace('/', ' ')))
                .map(path -> new Template(path.substring(EXAMPLES.length(), path.length() - 1)));
        return Stream.concat(Stream.of(STARTER), examples).toList();
    }

    /** An example describes itself in the comment that opens its main file, its project file or its specification. */
    String description() {
        if (equals(STARTER)) {
            return "A small design to build on, with its behavior, its architecture and its mapping in three files.";
        }
        return Stream.of("main.ortho", Project.FILE_NAME, "specification.ortho")
                .flatMap(file -> text(file).stream())
                .filter(text -> text.startsWith("//") || text.startsWith("#"))
                .findFirst()
                .orElse("")
                .lines()
                .takeWhile(line -> line.startsWith("//") || line.startsWith("#"))
                .map(line -> line.replaceFirst("^(//|#)\\s*", "").replace("`", ""))
                .collect(Collectors.joining(" "))
                .replaceAll(" See docs/\\S+", "");
    }

    /** The examples that its project file names, which must lie beside it. */
    List<Template> neighbours() {
        Path home = Path.of(EXAMPLES, name).toAbsolutePath();
        return text(Project.FILE_NAME).stream()
                .map(text -> Project.parse(home.resolve(Project.FILE_NAME), text))
                .flatMap(project -> Stream.concat(project.sources().stream(), project.libraries().stream()))
                .map(entry -> entry.path().normalize())
                .filter(path -> !path.startsWith(home))
                .map(path -> new Template(Objects.requireNonNull(home.getParent())
                        .relativize(path)
                        .getName(0)
                        .toString()))
                .distinct()
                .toList();
    }

    /** Each file by its path. A project file is always among them. */
    Map<String, byte[]> files() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        if (equals(STARTER)) {
            Starter.files().forEach((file, text) -> files.put(file, text.getBytes(StandardCharsets.UTF_8)));
            return files;
        }
        String folder = "/" + EXAMPLES + name + "/";
        for (URL entry : Collections.list(bundle().findEntries(folder, "*", true))) {
            if (!entry.getPath().endsWith("/")) {
                try (InputStream in = entry.openStream()) {
                    files.put(entry.getPath().substring(folder.length()), in.readAllBytes());
                }
            }
        }
        String plain = Objects.requireNonNull(Starter.files().get(Project.FILE_NAME));
        files.putIfAbsent(Project.FILE_NAME, plain.getBytes(StandardCharsets.UTF_8));
        return files;
    }

    private Optional<String> text(String file) {
        URL entry = bundle().getEntry(EXAMPLES + name + "/" + file);
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = entry.openStream()) {
            return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Bundle bundle() {
        return FrameworkUtil.getBundle(Template.class);
    }
}
