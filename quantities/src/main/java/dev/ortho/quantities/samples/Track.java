package dev.ortho.quantities.samples;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records a level into a {@link Timeline}. A level that lasts no time leaves no mark. */
public final class Track {
    private final Detail detail;
    private long[] times = new long[4];
    private long[] levels = new long[4];
    private int changes;
    private @Nullable Bins bins;
    private long exactUntil;
    private long level;
    private long since;

    public Track(Detail detail) {
        this.detail = detail;
    }

    /** Times never go back. */
    public void set(long time, long newLevel) {
        if (time > since) {
            hold(time);
            since = time;
        }
        level = newLevel;
    }

    public Timeline finish(long end) {
        set(end, level);
        List<Long> exactTimes = Arrays.stream(times, 0, changes).boxed().toList();
        List<Long> exactLevels = Arrays.stream(levels, 0, changes).boxed().toList();
        if (bins == null) {
            return new Timeline(exactTimes, exactLevels, end, 0, List.of(), List.of());
        }
        bins.cover(end);
        return new Timeline(exactTimes, exactLevels, exactUntil, bins.width(), bins.means(end), bins.peaks(end));
    }

    private void hold(long until) {
        if (bins == null) {
            if (level == (changes == 0 ? 0 : levels[changes - 1])) {
                return;
            }
            // The change that finds the memory spent may lie long before that, so it is still kept.
            append();
            if (detail.spend()) {
                return;
            }
            exactUntil = until;
            bins = replay();
        }
        bins.add(since, until, level);
    }

    private void append() {
        if (changes == times.length) {
            times = Arrays.copyOf(times, changes * 2);
            levels = Arrays.copyOf(levels, changes * 2);
        }
        times[changes] = since;
        levels[changes++] = level;
    }

    private Bins replay() {
        Bins filled = new Bins(detail.bins());
        for (int i = 0; i < changes; i++) {
            filled.add(times[i], i + 1 < changes ? times[i + 1] : since, levels[i]);
        }
        return filled;
    }
}
