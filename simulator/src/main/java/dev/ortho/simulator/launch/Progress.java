package dev.ortho.simulator.launch;

/** About how far a run has come, for another thread to show. */
public final class Progress {
    private volatile long time;
    private volatile long steps;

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
