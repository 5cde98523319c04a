package dev.ortho.simulator.kernel;

import dev.ortho.quantities.Observer;

/** Keeps calls of an observer for later, as numbers: a mapped run makes several for each request. */
abstract class ObserverLog implements Observer {
    private static final int EVENT = 0;
    private static final int REQUESTED = 1;
    private static final int ISSUED = 2;
    private static final int SERVING = 3;
    private static final int FILL_CHANGED = 4;
    private static final int WORDS = 4;
    private static final int CHUNK_WORDS = 512 * WORDS;

    private final Observer target;
    private long[] chunk = new long[CHUNK_WORDS];
    private int start;
    private int end;

    ObserverLog(Observer target) {
        this.target = target;
    }

    /** Takes a stretch of the calls, which holds so many bytes. Running it makes them. */
    abstract void defer(int bytes, Runnable calls);

    boolean isEmpty() {
        return start == end;
    }

    /** Hands on the calls since the last time. */
    final void cut() {
        if (start < end) {
            long[] words = chunk;
            int from = start;
            int to = end;
            start = end;
            defer(Long.BYTES * (to - from), () -> replay(words, from, to));
        }
    }

    @Override
    public final void event(int probe, int process, long time) {
        add(EVENT, probe, process, time, 0);
    }

    @Override
    public final void requested(int manager, int process, long time) {
        add(REQUESTED, manager, process, time, 0);
    }

    @Override
    public final void issued(int manager, int process, long time, double value) {
        add(ISSUED, manager, process, time, value);
    }

    @Override
    public final void serving(int manager, int process, long time) {
        add(SERVING, manager, process, time, 0);
    }

    @Override
    public final void measured(int instance, String name, double value, long time) {
        cut();
        defer(0, () -> target.measured(instance, name, value, time));
    }

    @Override
    public final void fillChanged(int medium, int change, long time) {
        add(FILL_CHANGED, medium, change, time, 0);
    }

    private void add(int kind, int subject, int detail, long time, double value) {
        if (end == CHUNK_WORDS) {
            cut();
            chunk = new long[CHUNK_WORDS];
            start = 0;
            end = 0;
        }
        chunk[end] = kind;
        chunk[end + 1] = (long) subject << Integer.SIZE | Integer.toUnsignedLong(detail);
        chunk[end + 2] = time;
        chunk[end + 3] = Double.doubleToRawLongBits(value);
        end += WORDS;
    }

    private void replay(long[] words, int from, int to) {
        for (int at = from; at < to; at += WORDS) {
            int subject = (int) (words[at + 1] >> Integer.SIZE);
            int detail = (int) words[at + 1];
            long time = words[at + 2];
            switch ((int) words[at]) {
                case EVENT -> target.event(subject, detail, time);
                case REQUESTED -> target.requested(subject, detail, time);
                case ISSUED -> target.issued(subject, detail, time, Double.longBitsToDouble(words[at + 3]));
                case SERVING -> target.serving(subject, detail, time);
                default -> target.fillChanged(subject, detail, time);
            }
        }
    }
}
