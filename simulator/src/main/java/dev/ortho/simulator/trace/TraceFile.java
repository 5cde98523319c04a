package dev.ortho.simulator.trace;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A file that is written during a run. Since an observer must not throw, a failure is kept until the end. */
public final class TraceFile {
    private static final int BUFFER_CHARS = 1 << 16;

    private final Writer writer;
    private @Nullable IOException failure;

    public TraceFile(OutputStream out) {
        writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER_CHARS);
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
        try (writer) {
            if (failure != null) {
                throw failure;
            }
        }
    }
}
