package dev.ortho.simulator.runtime;

import java.util.HashMap;
import java.util.Map;

/** What a parallel run measures of itself, in nanoseconds of the host. Read it when the run has ended. */
public final class Profile {
    /** One reason to wait. Processes are given by part, and sites by their number in the process; -1 is none. */
    public record Hold(int waiter, int site, int user, int userSite, int holder) {}

    /** How long processes waited, and for how much of that a worker had nothing to do. */
    public record Loss(long count, long waited, long idle) {}

    private final Map<Hold, Loss> losses = new HashMap<>();
    private long work;
    private long criticalPath;

    public synchronized void addLoss(Hold hold, long waited, long idle) {
        losses.merge(
                hold, new Loss(1, waited, idle), (a, b) -> new Loss(a.count + 1, a.waited + waited, a.idle + idle));
    }

    /** Some of the model's code has run, at the end of a chain of dependences that is so long. */
    public synchronized void addWork(long nanos, long chain) {
        work += nanos;
        criticalPath = Math.max(criticalPath, chain);
    }

    public synchronized Map<Hold, Loss> losses() {
        return Map.copyOf(losses);
    }

    public synchronized long work() {
        return work;
    }

    public synchronized long criticalPath() {
        return criticalPath;
    }
}
