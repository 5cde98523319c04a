package dev.ortho.simulator.runtime;

/** Up to 64 consecutive processes of the sequential kernel, each a bit, so that one operation wakes any of them. */
public final class Cohort {
    /** The position among the cohorts. */
    public final int index;

    /** Those that may be able to move. */
    public long ready;

    /** By bit. */
    public final ProcessState[] members = new ProcessState[Long.SIZE];

    /** A bit for each cohort that a sweep must visit, shared by all. */
    private final long[] roll;

    private boolean isOnRoll;

    public Cohort(int index, long[] roll) {
        this.index = index;
        this.roll = roll;
    }

    public void wake(long members) {
        ready |= members;
        if (!isOnRoll) {
            isOnRoll = true;
            roll[index >> 6] |= 1L << index;
        }
    }

    public void leaveRollIfIdle() {
        if (ready == 0) {
            isOnRoll = false;
            roll[index >> 6] &= ~(1L << index);
        }
    }
}
