package dev.ortho.simulator.runtime;

/** The threads that a model's code runs on. */
public final class ModelThreads {
    /** Holds the deepest calls that are allowed, whichever of the JIT's tiers runs them. Only what is used takes memory. */
    private static final long STACK_BYTES = 256L << 20;

    private ModelThreads() {}

    /** A daemon: a process that ran ahead of the end may be in a long computation, or reading a pipe. */
    public static Thread create(String name, Runnable job) {
        Thread thread = new Thread(null, job, name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
