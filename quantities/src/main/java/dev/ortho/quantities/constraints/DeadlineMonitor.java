package dev.ortho.quantities.constraints;

import static dev.ortho.builtins.Times.decimal;

import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.results.Distribution;
import java.util.OptionalLong;

/** {@code t(e, i) <= first + i * period}. */
final class DeadlineMonitor extends ScheduleMonitor {
    DeadlineMonitor(Catalog catalog, Catalog.Constraint constraint) {
        super(catalog, constraint, constraint.limits().get(0));
    }

    @Override
    boolean startsWithFirstInstance() {
        return false;
    }

    @Override
    String rule() {
        return event(0) + " happens by " + decimal(limit("first")) + ", with " + decimal(period)
                + " more for each later instance";
    }

    @Override
    OptionalLong lowerLimit() {
        return OptionalLong.empty();
    }

    @Override
    long upperLimit() {
        return 0;
    }

    @Override
    String worst(Distribution late) {
        return "the closest was " + lateness(late.max());
    }
}
