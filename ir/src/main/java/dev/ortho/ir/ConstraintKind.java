package dev.ortho.ir;

import java.util.List;

/** The performance constraints. Below, {@code t(e, i)} is the time of the i-th instance of an event, from 0. */
public enum ConstraintKind {
    /** {@code latency(a, b, max = T, min = 0 s)}: {@code min <= t(b, i) - t(a, i) <= max}. */
    LATENCY(2, "max min"),
    /** {@code rate(e, count = 1, within = T)}: {@code t(e, i + count) - t(e, i) <= within}. */
    RATE(1, "count within"),
    /** {@code jitter(e, period = P, max = J)}: {@code |t(e, i) - t(e, 0) - i * P| <= J}. */
    JITTER(1, "period max"),
    /** {@code deadline(e, first = D, period = P)}: {@code t(e, i) <= D + i * P}. */
    DEADLINE(1, "first period");

    private final int events;
    private final String limits;

    ConstraintKind(int events, String limits) {
        this.events = events;
        this.limits = limits;
    }

    public int events() {
        return events;
    }

    /** The names of its arguments after the events. */
    public List<String> limits() {
        return List.of(limits.split(" ", -1));
    }
}
