package dev.ortho.simulator.runtime;

import java.util.function.LongSupplier;

/**
 * Tells, from what the run measures of itself, whether the workers earn what it costs to keep them in step. Its answers
 * change no result. Every method needs the engine's lock.
 */
public final class Governor {
    private static final long WINDOW_NANOS = 20_000_000;

    /** About what one call of the engine costs a worker, with the cache lines that it fetches from another core. */
    private static final long CALL_NANOS = 800;

    private static final long LOOK_NANOS = 10;

    /** Steps that are shorter than this on average are never worth another try on several threads. */
    private static final long SHORT_STEP_NANOS = 2 * CALL_NANOS;

    /** Steps that are longer than this lose nothing by one. */
    private static final long LONG_STEP_NANOS = 100 * CALL_NANOS;

    private static final long FIRST_REST_NANOS = 3 * WINDOW_NANOS;
    private static final long LONGEST_REST_NANOS = 200 * WINDOW_NANOS;

    private final EngineLock lock;
    private final Crew crew;
    private final LongSupplier looks;
    private final Workers workers;
    private long windowStart;
    private long overheadBefore;
    private long idleBefore;
    private long stepsBefore;
    private int lostWindows;
    private long rest = FIRST_REST_NANOS;
    private long restEnd;

    /** The looks are those that the engine has taken at processes, in its searches. */
    public Governor(EngineLock lock, Crew crew, LongSupplier looks, Workers workers) {
        this.lock = lock;
        this.crew = crew;
        this.looks = looks;
        this.workers = workers;
        startWindow(System.nanoTime(), 0);
    }

    /** While the workers run: whether one thread in key order would be quicker. */
    public boolean prefersOneThread() {
        long now = System.nanoTime();
        long elapsed = now - windowStart;
        Jitter jitter = workers.jitter();
        if (jitter != null) {
            return jitter.preempts();
        } else if (elapsed < WINDOW_NANOS) {
            return false;
        }
        long overhead = overhead() - overheadBefore;
        long busy = Math.min(
                workers.threads() * elapsed - (crew.clock.idleNanos() - idleBefore),
                Runtime.getRuntime().availableProcessors() * elapsed);
        lostWindows = 20 * overhead > elapsed && busy - overhead < elapsed ? lostWindows + 1 : 0;
        startWindow(now, 0);
        return lostWindows >= 2;
    }

    /** One thread takes over. Each time, it keeps the run for longer. */
    public void rest() {
        long now = System.nanoTime();
        restEnd = now + rest;
        rest = Math.min(2 * rest, LONGEST_REST_NANOS);
        lostWindows = 0;
        startWindow(now, 0);
    }

    /** While one thread runs, and has made so many steps: whether to try the workers again. */
    public boolean prefersWorkers(long steps) {
        long now = System.nanoTime();
        Jitter jitter = workers.jitter();
        if (jitter != null) {
            return jitter.preempts();
        } else if (now - windowStart < WINDOW_NANOS) {
            return false;
        }
        long step = (now - windowStart) / Math.max(1, steps - stepsBefore);
        startWindow(now, steps);
        return step > LONG_STEP_NANOS || (step > SHORT_STEP_NANOS && now - restEnd > 0);
    }

    private void startWindow(long now, long steps) {
        windowStart = now;
        overheadBefore = overhead();
        idleBefore = crew.clock.idleNanos();
        stepsBefore = steps;
    }

    private long overhead() {
        return lock.acquisitions() * CALL_NANOS + looks.getAsLong() * LOOK_NANOS;
    }
}
