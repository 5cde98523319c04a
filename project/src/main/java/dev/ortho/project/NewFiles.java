package dev.ortho.project;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes files that must not exist yet. */
public final class NewFiles {
    private NewFiles() {}

    /** All of them or, as on a full disk, none: a part would be in the way of the next attempt. */
    public static void write(Map<Path, String> texts) throws IOException {
        List<Path> made = new ArrayList<>();
        try {
            for (Map.Entry<Path, String> file : texts.entrySet()) {
                try (OutputStream out = Files.newOutputStream(file.getKey(), StandardOpenOption.CREATE_NEW)) {
                    made.add(file.getKey());
                    out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
                }
            }
        } catch (IOException e) {
            for (Path file : made) {
                Files.deleteIfExists(file);
            }
            throw e;
        }
    }
}
