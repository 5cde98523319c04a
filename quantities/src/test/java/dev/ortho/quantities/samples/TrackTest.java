package dev.ortho.quantities.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TrackTest {
    @Test
    void aLevelThatLastsNoTimeLeavesNoMark() {
        Track track = new Track(new Detail(100, 4));
        track.set(5, 9);
        track.set(5, 2);
        track.set(8, 0);
        track.set(8, 2);
        track.set(12, 0);
        assertEquals(new Timeline(List.of(5L, 12L), List.of(2L, 0L), 20, 0, List.of(), List.of()), track.finish(20));
    }

    @Test
    void beyondTheCapTheBinsAgreeWithEveryPicosecond() {
        SplittableRandom random = new SplittableRandom(3);
        long[] levels = new long[10_000];
        Track track = new Track(new Detail(50, 16));
        for (int time = 1; time < levels.length; time++) {
            levels[time] = random.nextInt(8) == 0 ? random.nextInt(time / 100 + 2) : levels[time - 1];
            track.set(time, levels[time]);
        }
        Timeline timeline = track.finish(levels.length);

        assertEquals(51, timeline.times().size());
        assertEquals(1024, timeline.binWidth());
        assertEquals(10, timeline.means().size());
        for (int bin = 0; bin < 10; bin++) {
            var inside = Arrays.stream(levels, bin * 1024, Math.min(levels.length, (bin + 1) * 1024))
                    .summaryStatistics();
            assertEquals(inside.getAverage(), timeline.means().get(bin), 1e-9);
            assertEquals(inside.getMax(), timeline.peaks().get(bin));
        }
        assertTrue(timeline.exactUntil() > timeline.times().get(50));
        for (int time = 0; time < timeline.exactUntil(); time++) {
            int found = Collections.binarySearch(timeline.times(), (long) time);
            int change = found >= 0 ? found : -found - 2;
            assertEquals(levels[time], change < 0 ? 0 : timeline.levels().get(change));
        }
    }

    @Test
    void aQuietTrackIsExactUntilOthersHaveSpentTheMemory() {
        Detail detail = new Detail(10, 4);
        Track quiet = new Track(detail);
        Track busy = new Track(detail);
        quiet.set(1, 1);
        for (int time = 100; time < 200; time++) {
            busy.set(time, time % 2);
        }
        quiet.set(200, 0);
        assertEquals(200, quiet.finish(300).exactUntil());
    }

    @Test
    void theBinsReachTheLastTime() {
        Track track = new Track(new Detail(0, 4));
        track.set(0, 3);
        assertEquals(List.of(3.0, 3.0, 3.0, 3.0), track.finish(Long.MAX_VALUE).means());
    }
}
