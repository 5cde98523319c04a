package dev.ortho.sweep.run;

import dev.ortho.simulator.runtime.FileNames;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run's output away from every other run's, and notes what it reads. Whatever path the model gives, a file goes
 * into the run's own folder under its last name, or nowhere if files are not kept.
 */
public final class RunFiles implements FileNames, Closeable {
    public static final String NULL_DEVICE = File.separatorChar == '\\' ? "NUL" : "/dev/null";
    private static final String PRINTED = "stdout.txt";
    private static final String WARNED = "stderr.txt";

    private final @Nullable Path folder;
    private final UnaryOperator<String> places;
    private final Set<String> inputs = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Map<String, String> outputs = new HashMap<>();
    private final Set<String> taken = new HashSet<>(Set.of(PRINTED, WARNED, "", ".", ".."));
    private final OutputStream printed;
    private final OutputStream warned;

    RunFiles(@Nullable Path folder, UnaryOperator<String> places) throws IOException {
        this.folder = folder;
        this.places = places;
        if (folder != null) {
            empty(folder);
        }
        printed = open(folder, PRINTED);
        warned = open(folder, WARNED);
    }

    /** Makes a run's folder, without the files of an earlier attempt. */
    public static void empty(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.delete(file);
            }
        }
    }

    private static OutputStream open(@Nullable Path folder, String name) throws IOException {
        return folder == null ? OutputStream.nullOutputStream() : Files.newOutputStream(folder.resolve(name));
    }

    OutputStream printed() {
        return printed;
    }

    OutputStream warned() {
        return warned;
    }

    List<String> inputs() {
        return List.copyOf(inputs);
    }

    @Override
    public String toRead(String path) {
        inputs.add(path);
        return places.apply(path);
    }

    @Override
    public String toWrite(String path) {
        if (folder == null || path.equals(NULL_DEVICE)) {
            return NULL_DEVICE;
        }
        return folder + File.separator + outputs.computeIfAbsent(path, this::freeName);
    }

    private String freeName(String path) {
        String last = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        String name = last;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = copy + "-" + last;
        }
        return name;
    }

    @Override
    public void close() throws IOException {
        try {
            printed.close();
        } finally {
            warned.close();
        }
    }
}
