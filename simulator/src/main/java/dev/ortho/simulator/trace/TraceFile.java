package dev.ortho.simulator.trace;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written during a run. Its text stays in memory until it is opened, so that a run that cannot begin
 * leaves an earlier trace alone. Since an observer must not throw, a failure is kept until the end.
 */
public final class TraceFile {
    private static final int BUFFER_CHARS = 1 << 16;

    private final Path path;
    private Writer writer = new StringWriter();
    private @Nullable IOException failure;

    public TraceFile(Path path) {
        this.path = path;
    }

    /** Creates or empties the file. Call it once. */
    public void open() {
        String early = writer.toString();
        try {
            writer = new BufferedWriter(
                    new OutputStreamWriter(Files.newOutputStream(path), StandardCharsets.UTF_8), BUFFER_CHARS);
        } catch (IOException e) {
            failure = e;
        }
        write(early);
    }

    void write(String text) {
        if (failure == null) {
            try {
                writer.write(text);
            } catch (IOException e) {
                failure = e;
            }
        }
    }

    /** Throws the first failure, if there was any. */
    public void close() throws IOException {
        try (Writer unused = writer) {
            if (failure != null) {
                throw failure;
            }
        }
    }
}
