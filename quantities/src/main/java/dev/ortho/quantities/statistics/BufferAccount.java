package dev.ortho.quantities.statistics;

import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.results.Results;
import dev.ortho.quantities.samples.Detail;
import dev.ortho.quantities.samples.Timeline;
import dev.ortho.quantities.samples.Track;

/** The books of one medium that reports its fill. */
final class BufferAccount {
    private final Track track;
    private long fill;
    private long since;
    private long written;
    private long peak;
    private long timeAtPeak;
    private long timeEmpty;
    private double area;

    BufferAccount(Detail detail) {
        track = new Track(detail);
    }

    void change(int change, long time) {
        hold(time);
        fill += change;
        written += Math.max(0, change);
        track.set(time, fill);
    }

    Results.Buffer buffer(Catalog.Item item, long end) {
        hold(end);
        double mean = end == 0 ? 0 : area / (double) end;
        return new Results.Buffer(item.path(), item.type(), written, peak, mean, timeEmpty, timeAtPeak);
    }

    Timeline timeline(long end) {
        return track.finish(end);
    }

    private void hold(long until) {
        long length = until - since;
        if (length <= 0) {
            return;
        }
        since = until;
        area += (double) length * (double) fill;
        if (fill > peak) {
            peak = fill;
            timeAtPeak = 0;
        }
        timeAtPeak += fill == peak ? length : 0;
        timeEmpty += fill == 0 ? length : 0;
    }
}
