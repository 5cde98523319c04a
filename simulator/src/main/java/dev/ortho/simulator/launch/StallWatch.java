package dev.ortho.simulator.launch;

import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Stall;
import java.time.Duration;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Notices, from another thread, that the time of a run has stopped advancing. It finds the busy processes by looking
 * at them now and then, so that the kernels keep no record for it.
 */
final class StallWatch {
    /** A shorter pause is just a step that computes, or the JIT. */
    private static final long LEAST_NANOS = 500_000_000;

    private static final int LOOKS = 100;
    private static final long NANOS_BETWEEN_LOOKS = 20_000;
    private static final long MOST_NANOS_LOOKING = 20_000_000;

    private final Network network;
    private final List<ProcessState> processes;
    private long time = -1;
    private long since;

    StallWatch(Network network) {
        this.network = network;
        processes = network.processes(ProcessState.class);
    }

    synchronized void note(long now) {
        if (now != time) {
            time = now;
            since = System.nanoTime();
        }
    }

    /** Null while time advances. */
    synchronized @Nullable Stall stall() {
        long start = System.nanoTime();
        if (time < 0 || start - since < LEAST_NANOS) {
            return null;
        }
        SortedSet<Integer> seen = new TreeSet<>();
        for (int look = 0; look < LOOKS && System.nanoTime() - start < MOST_NANOS_LOOKING; look++) {
            for (ProcessState process : processes) {
                if (!process.suspended && !process.finished && process.now() <= time) {
                    seen.add(process.part);
                }
            }
            LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
        }
        List<String> busy = seen.stream()
                .map(part -> network.image.parts().get(part).path())
                .toList();
        return new Stall(time, Duration.ofNanos(start - since), busy);
    }
}
