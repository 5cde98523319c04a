package dev.ortho.simulator.launch;

import dev.ortho.quantities.Observer;
import dev.ortho.simulator.runtime.FileNames;
import java.io.OutputStream;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What can differ between two runs of one image.
 *
 * @param until the last time to simulate, in picoseconds; {@link Long#MAX_VALUE} for no limit
 * @param threads how many the parallel engine may use
 * @param jitterSeed if present, the parallel engine is disturbed by random host delays, to test it
 * @param out takes what the model prints
 * @param err takes the model's warnings
 */
public record RunOptions(
        long until,
        int threads,
        OptionalLong jitterSeed,
        OutputStream out,
        OutputStream err,
        @Nullable Observer observer,
        FileNames files,
        Inquiry inquiry) {

    /** For an ordinary run. */
    public RunOptions(
            long until,
            int threads,
            OptionalLong jitterSeed,
            OutputStream out,
            OutputStream err,
            @Nullable Observer observer,
            FileNames files) {
        this(until, threads, jitterSeed, out, err, observer, files, Inquiry.none());
    }

    public RunOptions with(Inquiry other) {
        return new RunOptions(until, threads, jitterSeed, out, err, observer, files, other);
    }
    /** For a run whose files are where the model says. */
    public RunOptions(
            long until,
            int threads,
            OptionalLong jitterSeed,
            OutputStream out,
            OutputStream err,
            @Nullable Observer observer) {
        this(until, threads, jitterSeed, out, err, observer, FileNames.AS_GIVEN);
    }
    /** For a run that nobody observes. */
    public RunOptions(long until, int threads, OptionalLong jitterSeed, OutputStream out, OutputStream err) {
        this(until, threads, jitterSeed, out, err, null);
    }
}
