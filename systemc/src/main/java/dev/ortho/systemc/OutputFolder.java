package dev.ortho.systemc;

import dev.ortho.ir.InvalidModelException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts an export into a folder. It replaces or removes only files that an earlier export wrote. */
final class OutputFolder {
    private static final String MARK = "Written by 'ortho export systemc'";
    private static final int LAYOUT = 1;

    private final Path folder;

    OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Changes nothing if a file of the user's is in the way. */
    void write(Map<String, String> files) throws IOException {
        for (String name : files.keySet()) {
            Path file = folder.resolve(name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isExported(file)) {
                throw new InvalidModelException(
                        null,
                        "'" + file
                                + "' was not written by an export, and is in the way; move it, or choose another folder");
            }
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            String comment = file.getKey().endsWith(".txt") ? "# " : "// ";
            replace(
                    folder.resolve(file.getKey()),
                    comment + MARK + " (layout " + LAYOUT + "). Exporting again replaces this file.\n"
                            + file.getValue());
        }
        for (Path earlier : earlierFiles()) {
            if (!files.containsKey(folder.relativize(earlier).toString().replace('\\', '/')) && isExported(earlier)) {
                Files.delete(earlier);
            }
        }
    }

    /** A file that has not changed keeps its time, so that a build can skip it. None is ever left half written. */
    private static void replace(Path file, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (Files.exists(file) && Arrays.equals(bytes, Files.readAllBytes(file))) {
            return;
        }
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Path draft = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            Files.move(Files.write(draft, bytes), file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Those that one export has and another may lack. */
    private List<Path> earlierFiles() throws IOException {
        try (Stream<Path> headers = Files.walk(folder.resolve("model"), 2)) {
            return Stream.concat(
                            Stream.of(folder.resolve("main.cpp")),
                            headers.filter(file -> file.toString().endsWith(".h")))
                    .toList();
        }
    }

    private static boolean isExported(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MARK.length() + 3), StandardCharsets.UTF_8).contains(MARK);
        }
    }
}
