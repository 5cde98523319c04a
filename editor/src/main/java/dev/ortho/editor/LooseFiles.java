package dev.ortho.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes models of the source files that no project file claims. */
final class LooseFiles {
    private static final Pattern MAIN =
            Pattern.compile("^[ \\t]*(private\\s+)?(behavior|architecture|mapping)\\s+Main\\b", Pattern.MULTILINE);

    private final Set<Path> mains;

    private LooseFiles(Set<Path> mains) {
        this.mains = mains;
    }

    /**
     * A folder is one model, as on the command line, unless several of its files declare a {@code Main}. Then each of
     * those is a model, together with the files beside it, and the folders beside it, that have no {@code Main}.
     */
    static List<List<Path>> group(Path root, List<Path> files, Function<Path, String> text) {
        Set<Path> mains = files.stream()
                .filter(file -> MAIN.matcher(text.apply(file)).find())
                .collect(Collectors.toSet());
        return new LooseFiles(mains)
                .split(root, files).stream()
                        .filter(model -> !model.isEmpty())
                        .map(model -> model.stream()
                                .sorted(Comparator.comparing(
                                        file -> file.toString().replace('\\', '/')))
                                .toList())
                        .toList();
    }

    private List<List<Path>> split(Path folder, List<Path> files) {
        if (files.stream().filter(mains::contains).count() <= 1) {
            return List.of(files);
        }
        Map<Path, List<Path>> entries = files.stream()
                .collect(Collectors.groupingBy(
                        file -> folder.resolve(folder.relativize(file).getName(0)), TreeMap::new, Collectors.toList()));
        List<List<Path>> models = new ArrayList<>();
        List<Path> shared = new ArrayList<>();
        entries.forEach((entry, inside) -> {
            if (inside.stream().noneMatch(mains::contains)) {
                shared.addAll(inside);
            } else if (!mains.contains(entry)) {
                models.addAll(split(entry, inside));
            }
        });
        List<Path> tops = entries.keySet().stream().filter(mains::contains).toList();
        tops.forEach(main ->
                models.add(Stream.concat(Stream.of(main), shared.stream()).toList()));
        if (tops.isEmpty()) {
            models.add(shared);
        }
        return models;
    }
}
