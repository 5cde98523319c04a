package dev.ortho.simulator.launch;

/** About how far a run has come, for another thread to show, and the way for that thread to end it. */
public final class Progress {
    private volatile long time;
    private volatile long steps;
    private volatile boolean cancelled;

    /** Ends the run within a moment, even inside an endless loop. It may be called before the run has begun. */
    public void cancel() {
        cancelled = true;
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
    }
}
