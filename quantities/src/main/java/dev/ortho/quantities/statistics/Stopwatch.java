package dev.ortho.quantities.statistics;

import dev.ortho.quantities.samples.Detail;
import dev.ortho.quantities.samples.Timeline;
import dev.ortho.quantities.samples.Track;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds up how long something is the case, and in a detailed run records when. */
final class Stopwatch {
    private final @Nullable Track track;
    private boolean running;
    private long since;
    private long total;

    Stopwatch(@Nullable Detail detail) {
        track = detail == null ? null : new Track(detail);
    }

    void set(boolean run, long time) {
        if (run != running) {
            total = total(time);
            running = run;
            since = time;
            if (track != null) {
                track.set(time, run ? 1 : 0);
            }
        }
    }

    long total(long now) {
        return running ? total + (now - since) : total;
    }

    Timeline timeline(long end) {
        return Objects.requireNonNull(track).finish(end);
    }
}
