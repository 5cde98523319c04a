package dev.ortho.simulator.runtime;

import java.util.Arrays;

/** The processes that wait in one medium's {@code park()}, and the stamp at which it last unparked. */
public final class Parking {
    public final ProcessList parked = new ProcessList();

    // The sequential kernel has them as masks instead: that of the cohort that came last, and the earlier ones.
    @SuppressWarnings("NullAway.Init") // Set before any bit of the members is.
    private Cohort cohort;

    private long members;
    private Cohort[] cohorts = {};
    private long[] masks = {};
    private int maskCount;

    private long time = -1;
    private long tick;

    public void unparkedAt(long time, long tick) {
        this.time = time;
        this.tick = tick;
    }

    public boolean wasUnparkedAt(long time, long tick) {
        return this.time == time && this.tick == tick;
    }

    public void add(Cohort own, long mask) {
        if (cohort != own) {
            startMask(own);
        }
        members |= mask;
    }

    /** Puts the present mask aside, and starts one for another cohort. */
    private void startMask(Cohort next) {
        if (members != 0) {
            if (maskCount == masks.length) {
                cohorts = Arrays.copyOf(cohorts, 2 * maskCount + 2);
                masks = Arrays.copyOf(masks, cohorts.length);
            }
            cohorts[maskCount] = cohort;
            masks[maskCount++] = members;
            members = 0;
        }
        cohort = next;
    }

    public void wakeMasks() {
        if (members != 0) {
            cohort.wake(members);
            members = 0;
        }
        while (maskCount > 0) {
            maskCount--;
            cohorts[maskCount].wake(masks[maskCount]);
        }
    }
}
