package dev.ortho.simulator.prediction;

import dev.ortho.builtins.Times;
import dev.ortho.simulator.image.Forecast;

/** A least distance between two stamps: so much time, and then so many sweeps. */
public record Advance(long time, long sweeps) implements Comparable<Advance> {
    public static final Advance NONE = new Advance(0, 0);
    public static final Advance SWEEP = new Advance(0, 1);
    public static final Advance NEVER = new Advance(Forecast.NEVER, 0);

    /** Sums stop here, so that they neither overflow nor become {@link #NEVER}. */
    private static final long FARTHEST = Long.MAX_VALUE / 4;

    /** What a delay of at least this length takes. */
    static Advance ofDelay(long duration) {
        return duration > 0 ? new Advance(Math.min(duration, FARTHEST), 0) : SWEEP;
    }

    /** When time passes, the sweeps are counted anew. */
    public Advance then(Advance next) {
        if (isNever() || next.isNever()) {
            return NEVER;
        }
        return next.time > 0
                ? new Advance(Math.min(time + next.time, FARTHEST), next.sweeps)
                : new Advance(time, Math.min(sweeps + next.sweeps, Integer.MAX_VALUE));
    }

    public boolean isNever() {
        return time == Forecast.NEVER;
    }

    Advance min(Advance other) {
        return compareTo(other) <= 0 ? this : other;
    }

    @Override
    public int compareTo(Advance other) {
        return time != other.time ? Long.compare(time, other.time) : Long.compare(sweeps, other.sweeps);
    }

    @Override
    public String toString() {
        String turns = sweeps + (sweeps == 1 ? " sweep" : " sweeps");
        if (isNever()) {
            return "never";
        } else if (time == 0 && sweeps > 0) {
            return turns;
        }
        return Times.format(time) + (sweeps == 0 ? "" : " and " + turns);
    }
}
