package dev.ortho.quantities;

/**
 * The built-in quantity manager (Yang et al., section 4.3): of all the requests for a time, it grants the earliest.
 * Each owner, a small number, has at most one timer.
 */
public abstract sealed class GlobalTime permits Calendar, TimerList, TimingWheel {
    /** Ends a list of owners. */
    public static final int NONE = -1;

    /** Up to so many, moving some aside takes less time than the wheel's bookkeeping. */
    private static final int FEW = 32;

    public static GlobalTime forOwners(int count) {
        return count <= FEW ? new TimerList(count) : new Calendar(count);
    }

    public abstract boolean isEmpty();

    /** There must be a timer. None is before this time, and one is at it unless that was cancelled. */
    public abstract long earliest();

    public abstract boolean isSet(int owner);

    /** Sets the timer of an owner that has none, to a time that is not before the last one granted. */
    public abstract void set(int owner, long time);

    /** The same, for a timer that will be neither cancelled nor asked about. */
    public void setFirm(int owner, long time) {
        set(owner, time);
    }

    /** Clears the owner's timer, if it has one. */
    public abstract void cancel(int owner);

    /** Begins to clear the timers that are set to {@link #earliest}, and gives the first of their owners. */
    public abstract int expire();

    /** Lists some of the owners whose timers come next, as far as that is cheap, and gives how many. It is only a hint. */
    public int foresee(int[] owners) {
        return 0;
    }

    /** Goes on with that, and gives the next owner. Nothing else may be called until it has given {@link #NONE}. */
    public abstract int expiredAfter(int owner);
}
