package dev.ortho.quantities;

import java.util.Arrays;

/**
 * Global time for many owners. A firm timer goes straight to the day of its time, in a ring of days that starts at the
 * last time granted, and stays there until it is due. A day holds one time. Timers that find theirs taken, or lie beyond
 * the ring, go to a {@link TimingWheel}, and the length of a day follows which of the two happens more.
 */
final class Calendar extends GlobalTime {
    private static final long NEVER = Long.MAX_VALUE;
    private static final int LEAST_DAYS = 4096;
    private static final int LONGEST_DAY_BITS = 50;

    private final TimingWheel wheel;
    private final int lastDay;

    // By day, its time and the first of its owners, and by owner the next of the same time.
    private long[] times = {};
    private int[] firsts = {};
    private final int[] next;

    // A bit for each day in use, and one for each word of those that is not zero.
    private final long[] used;
    private final long[] usedWords;

    private int dayBits;
    private long granted;

    /** How far the ring reaches beyond the start of the day of {@link #granted}. It is nothing until a timer needs it. */
    private long reach;

    // The earliest time in the ring, and that of the wheel.
    private long nearest = NEVER;
    private long wheelTime = NEVER;

    private int tooFar;
    private int tooClose;

    /** How many timers must go to the wheel before the ring is laid out anew, which they then pay for. */
    private final int patience;

    Calendar(int ownerCount) {
        wheel = new TimingWheel(ownerCount);
        next = new int[ownerCount];
        int days = Math.max(LEAST_DAYS, 4 * Integer.highestOneBit(ownerCount));
        lastDay = days - 1;
        used = new long[days >> 6];
        usedWords = new long[days >> 12];
        patience = Math.max(ownerCount, 256);
    }

    @Override
    public boolean isEmpty() {
        return nearest == NEVER && wheel.isEmpty();
    }

    @Override
    public long earliest() {
        return Math.min(nearest, wheelTime);
    }

    @Override
    public boolean isSet(int owner) {
        return wheel.isSet(owner);
    }

    @Override
    public void set(int owner, long time) {
        wheel.set(owner, time);
        wheelTime = Math.min(wheelTime, time);
    }

    @Override
    public void setFirm(int owner, long time) {
        long number = time >> dayBits;
        if (number - (granted >> dayBits) >= reach || time == NEVER) {
            tooFar++;
            miss(owner, time);
            return;
        }
        int day = (int) number & lastDay;
        int first = firsts[day];
        // Whether the day is in use cannot be predicted, so one branch asks whether it is, and for another time.
        if (((times[day] ^ time) & ~(first >> 31)) != 0) {
            tooClose++;
            miss(owner, time);
            return;
        }
        next[owner] = first;
        firsts[day] = owner;
        times[day] = time;
        used[day >> 6] |= 1L << day;
        usedWords[day >> 12] |= 1L << (day >> 6);
        long difference = time - nearest;
        nearest += difference & (difference >> 63);
    }

    @Override
    public void cancel(int owner) {
        wheel.cancel(owner);
        wheelTime = wheel.isEmpty() ? NEVER : wheel.earliest();
    }

    @Override
    public int expire() {
        if (wheelTime <= nearest) {
            return expireWheel();
        }
        return expireDay();
    }

    @Override
    public int expiredAfter(int owner) {
        return next[owner];
    }

    @Override
    public int foresee(int[] owners) {
        int count = 0;
        int first = (int) (nearest >> dayBits) & lastDay;
        long days = used[first >> 6] & (-1L << first);
        for (int word = first >> 6; word < (first >> 6) + owners.length; days = used[++word & (used.length - 1)]) {
            for (; days != 0; days &= days - 1) {
                int day = (word << 6 | Long.numberOfTrailingZeros(days)) & lastDay;
                for (int owner = firsts[day]; owner != NONE; owner = next[owner]) {
                    owners[count++] = owner;
                    if (count == owners.length) {
                        return count;
                    }
                }
            }
        }
        return count;
    }

    private int expireDay() {
        granted = nearest;
        int day = (int) (nearest >> dayBits) & lastDay;
        int first = firsts[day];
        firsts[day] = NONE;
        long rest = used[day >> 6] & ~(1L << day);
        used[day >> 6] = rest;
        long later = rest >>> day;
        nearest = later != 0 ? times[day + Long.numberOfTrailingZeros(later)] : firstAfterWord(day >> 6);
        return first;
    }

    /** The search goes round the ring, and ends with this word itself. */
    private long firstAfterWord(int word) {
        int group = word >> 6;
        if (used[word] == 0) {
            usedWords[group] &= ~(1L << word);
        }
        long words = usedWords[group] & (-2L << word);
        for (int left = usedWords.length; words == 0; left--) {
            if (left == 0) {
                return NEVER;
            }
            group = (group + 1) & (usedWords.length - 1);
            words = usedWords[group];
        }
        int found = group << 6 | Long.numberOfTrailingZeros(words);
        return times[found << 6 | Long.numberOfTrailingZeros(used[found])];
    }

    private int expireWheel() {
        int first = nearest == wheelTime && nearest != NEVER ? expireDay() : NONE;
        for (int owner = wheel.expire(); owner != NONE; owner = wheel.expiredAfter(owner)) {
            granted = wheelTime;
            next[owner] = first;
            first = owner;
        }
        wheelTime = wheel.isEmpty() ? NEVER : wheel.earliest();
        return first;
    }

    private void miss(int owner, long time) {
        set(owner, time);
        if (tooFar + tooClose < patience) {
            return;
        }
        if (reach == 0) {
            reach = lastDay + 1L;
            times = new long[lastDay + 1];
            firsts = new int[lastDay + 1];
            Arrays.fill(firsts, NONE);
        }
        long present = granted;
        while (nearest != NEVER) {
            long its = nearest;
            for (int each = expireDay(); each != NONE; each = next[each]) {
                set(each, its);
            }
        }
        granted = present;
        dayBits = Math.max(0, Math.min(dayBits + (tooFar > tooClose ? 1 : -1), LONGEST_DAY_BITS));
        tooFar = 0;
        tooClose = 0;
    }
}
