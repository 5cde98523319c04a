package dev.ortho.simulator.runtime;

/** Adds up the time for which the threads of a kernel have nothing to do. Its user keeps other threads out. */
public final class IdleClock {
    private int idle;
    private long counted = System.nanoTime();
    private long idleNanos;
    private long slackNanos;

    /** So many more threads are idle from now on. */
    public void add(int threads) {
        long now = System.nanoTime();
        idleNanos += idle * (now - counted);
        slackNanos += idle > 0 ? now - counted : 0;
        counted = now;
        idle += threads;
    }

    public boolean hasIdle() {
        return idle > 0;
    }

    /** The sum over the threads of the time that each has been idle. */
    public long idleNanos() {
        add(0);
        return idleNanos;
    }

    /** For how long at least one has been. */
    public long slackNanos() {
        add(0);
        return slackNanos;
    }
}
