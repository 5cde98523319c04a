package dev.ortho.quantities.constraints;

import static dev.ortho.builtins.Times.decimal;

import dev.ortho.quantities.Catalog;

/** Holds each instance of an event against a time that moves on by a period. */
abstract sealed class ScheduleMonitor extends Monitor permits JitterMonitor, DeadlineMonitor {
    final long period = limit("period");
    private long due;
    private long seen;

    /** The time is when instance 0 is due. */
    ScheduleMonitor(Catalog catalog, Catalog.Constraint constraint, long first) {
        super(catalog, constraint);
        due = first;
    }

    /** Whether the schedule starts with instance 0, whenever that comes. */
    abstract boolean startsWithFirstInstance();

    @Override
    public final void observe(int event, long time) {
        if (seen == 0 && startsWithFirstInstance()) {
            due = time;
        }
        long late = time - due;
        if (judge(
                late, late <= upperLimit() && (late >= 0 || late >= lowerLimit().orElse(late)))) {
            explain("instance " + seen + " was due at " + decimal(due) + " and came at " + decimal(time) + ", which is "
                    + lateness(late));
        }
        seen++;
        due = plus(due, period);
    }

    @Override
    final void judgeOverdue(long end, boolean cutShort) {
        long latest = plus(due, upperLimit());
        // A schedule that does not move on says nothing of how many instances there are to be.
        boolean expected = cutShort && (seen == 0 ? !startsWithFirstInstance() : period > 0);
        if (expected && latest < end && fail(period == 0 ? 1 : (end - 1 - latest) / period + 1)) {
            explain("instance " + seen + " was due at " + decimal(due) + ", but "
                    + (seen == 0 ? event(0) + " had never happened" : "it had not come") + " when the run ended at "
                    + decimal(end));
        }
    }

    @Override
    final String whyUntested() {
        return event(0) + " never happened";
    }

    static String lateness(long late) {
        return late == 0 ? "exactly on time" : decimal(Math.abs(late)) + (late < 0 ? " early" : " late");
    }
}
