package dev.ortho.simulator.kernel;

import dev.ortho.builtins.ModelFailure;
import dev.ortho.builtins.Times;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.runtime.Stall;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Ends a run that stays at one time for too many sweeps. A sweep counts if a process moves in it, and so does each
 * round of quantity resolution, which makes the count the same in both sequential kernels.
 */
public final class SweepLimit {
    /** One step may turn its loops so many times for each sweep that is allowed. */
    private static final long TURNS_PER_SWEEP = 100_000;

    private final long most;
    private final List<Image.Part> parts;

    /** By part: the value of {@link #total} when it last moved. */
    private final long[] lastMoved;

    private long time = -1;
    private long lastSweep;
    private long total;
    private long totalBefore;

    public SweepLimit(long most, List<Image.Part> parts) {
        this.most = most;
        this.parts = parts;
        lastMoved = new long[parts.size()];
    }

    public long turnsPerStep() {
        return Math.min(most, Long.MAX_VALUE / TURNS_PER_SWEEP) * TURNS_PER_SWEEP;
    }

    /** A process has made a step. */
    void moved(int part, long now, long sweep) {
        note(part, now, now != time || sweep != lastSweep);
        lastSweep = sweep;
    }

    /** A round of resolution has ended with this manager. */
    void resolved(int part, long now) {
        note(part, now, true);
        lastSweep = -1;
    }

    private void note(int part, long now, boolean counts) {
        if (now != time) {
            time = now;
            totalBefore = total;
        }
        total += counts ? 1 : 0;
        lastMoved[part] = total;
        if (total - totalBefore > most) {
            throw new ModelFailure(String.format(
                    Locale.ROOT,
                    "time does not advance: there are more than %,d sweeps at %s; %s",
                    most,
                    Times.format(now),
                    Stall.naming(busy())));
        }
    }

    /** Those that have moved in the later half of the sweeps. */
    private List<String> busy() {
        return IntStream.range(0, parts.size())
                .filter(part -> lastMoved[part] > totalBefore + most / 2)
                .mapToObj(part -> parts.get(part).path())
                .toList();
    }
}
