package dev.ortho.quantities.constraints;

/** A first-in, first-out queue of times. */
final class TimeQueue {
    private long[] times = new long[8];
    private int head;
    private int size;

    int size() {
        return size;
    }

    long oldest() {
        return times[head];
    }

    void add(long time) {
        if (size == times.length) {
            long[] larger = new long[size * 2];
            System.arraycopy(times, head, larger, 0, size - head);
            System.arraycopy(times, 0, larger, size - head, head);
            times = larger;
            head = 0;
        }
        times[(head + size++) & (times.length - 1)] = time;
    }

    long remove() {
        long time = times[head];
        head = (head + 1) & (times.length - 1);
        size--;
        return time;
    }
}
