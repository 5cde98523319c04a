package dev.ortho.quantities;

/** Global time for a few owners: their timers in order, the earliest last. */
final class TimerList extends GlobalTime {
    // Index 0 is a sentinel that no time is after.
    private final long[] times;
    private final int[] owners;
    private int last;

    /** A bit for each owner that has a timer. */
    private int setOwners;

    TimerList(int ownerCount) {
        times = new long[ownerCount + 1];
        owners = new int[ownerCount + 1];
        times[0] = Long.MAX_VALUE;
    }

    @Override
    public boolean isEmpty() {
        return last == 0;
    }

    @Override
    public long earliest() {
        return times[last];
    }

    @Override
    public boolean isSet(int owner) {
        return (setOwners & 1 << owner) != 0;
    }

    @Override
    public void set(int owner, long time) {
        setOwners |= 1 << owner;
        int place = ++last;
        for (; times[place - 1] < time; place--) {
            times[place] = times[place - 1];
            owners[place] = owners[place - 1];
        }
        times[place] = time;
        owners[place] = owner;
    }

    @Override
    public void cancel(int owner) {
        if (!isSet(owner)) {
            return;
        }
        setOwners ^= 1 << owner;
        int place = last;
        while (owners[place] != owner) {
            place--;
        }
        for (last--; place <= last; place++) {
            times[place] = times[place + 1];
            owners[place] = owners[place + 1];
        }
    }

    @Override
    public int expire() {
        int owner = owners[last--];
        setOwners ^= 1 << owner;
        return owner;
    }

    @Override
    public int expiredAfter(int owner) {
        return times[last] == times[last + 1] && last > 0 ? expire() : NONE;
    }
}
