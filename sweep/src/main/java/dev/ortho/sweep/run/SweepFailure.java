package dev.ortho.sweep.run;

import dev.ortho.simulator.runtime.OpenFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Something outside the model, such as a disk or a cluster, keeps a sweep from going on. The message is the user's. */
public final class SweepFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SweepFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    public static SweepFailure writing(Path file, IOException cause) {
        return new SweepFailure("cannot write '" + file + "': " + OpenFile.reason(cause), cause);
    }
}
