package dev.ortho.simulator.launch;

import dev.ortho.simulator.runtime.Stall;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** About how far a run has come, for another thread to show, and the way for that thread to end it. */
public final class Progress {
    private volatile long time;
    private volatile long steps;
    private volatile boolean cancelled;
    private volatile @Nullable StallWatch watch;
    private @Nullable Duration limit;

    /** Ends the run within a moment, even inside an endless loop. It may be called before the run has begun. */
    public void cancel() {
        cancelled = true;
    }

    /** Has the run fail once it has taken so much wall time. Call it before the run. */
    public void limitTo(Duration wallTime) {
        limit = wallTime;
    }

    /** Null while time advances. It takes some milliseconds to find the busy processes. */
    public @Nullable Stall stall() {
        StallWatch seen = watch;
        return seen == null ? null : seen.stall();
    }

    @Nullable
    Duration limit() {
        return limit;
    }

    void watchWith(StallWatch stalls) {
        watch = stalls;
    }

    boolean isCancelled() {
        return cancelled;
    }

    /** In picoseconds. */
    public long time() {
        return time;
    }

    public long steps() {
        return steps;
    }

    void update(long time, long steps) {
        this.time = time;
        this.steps = steps;
        StallWatch seen = watch;
        if (seen != null) {
            seen.note(time);
        }
    }
}
