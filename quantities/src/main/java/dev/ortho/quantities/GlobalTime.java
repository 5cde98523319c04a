package dev.ortho.quantities;

import java.util.Arrays;

/**
 * The built-in quantity manager (Yang et al., section 4.3): of all the requests for a time, it grants the earliest.
 * Each owner, a small number, has at most one timer.
 */
public final class GlobalTime {
    private static final int UNSET = -1;
    private static final int ARITY = 4;

    // An indexed heap in parallel arrays, so that nothing is allocated per timer.
    private final long[] times;
    private final int[] owners;
    private final int[] positions;
    private int size;

    public GlobalTime(int ownerCount) {
        times = new long[ownerCount];
        owners = new int[ownerCount];
        positions = new int[ownerCount];
        Arrays.fill(positions, UNSET);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The time of the earliest timer. There must be one. */
    public long earliest() {
        return times[0];
    }

    public boolean isSet(int owner) {
        return positions[owner] != UNSET;
    }

    /** Sets the timer of an owner that has none. */
    public void set(int owner, long time) {
        siftUp(size++, owner, time);
    }

    /** Clears the owner's timer, if it has one. */
    public void cancel(int owner) {
        int position = positions[owner];
        if (position == UNSET) {
            return;
        }
        positions[owner] = UNSET;
        if (position == --size) {
            return;
        }
        if (position > 0 && times[size] < times[(position - 1) / ARITY]) {
            siftUp(position, owners[size], times[size]);
        } else {
            siftDown(position, owners[size], times[size]);
        }
    }

    /** Clears an earliest timer, and gives its owner. */
    public int expire() {
        int owner = owners[0];
        cancel(owner);
        return owner;
    }

    private void siftUp(int start, int owner, long time) {
        int position = start;
        while (position > 0) {
            int parent = (position - 1) / ARITY;
            if (times[parent] <= time) {
                break;
            }
            place(position, owners[parent], times[parent]);
            position = parent;
        }
        place(position, owner, time);
    }

    private void siftDown(int start, int owner, long time) {
        int position = start;
        for (int first = position * ARITY + 1; first < size; first = position * ARITY + 1) {
            int least = first;
            long leastTime = times[first];
            for (int child = first + 1, end = Math.min(first + ARITY, size); child < end; child++) {
                if (times[child] < leastTime) {
                    least = child;
                    leastTime = times[child];
                }
            }
            if (leastTime >= time) {
                break;
            }
            place(position, owners[least], leastTime);
            position = least;
        }
        place(position, owner, time);
    }

    private void place(int position, int owner, long time) {
        times[position] = time;
        owners[position] = owner;
        positions[owner] = position;
    }
}
