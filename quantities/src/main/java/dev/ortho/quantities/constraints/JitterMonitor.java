package dev.ortho.quantities.constraints;

import static dev.ortho.builtins.Times.decimal;

import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.results.Distribution;
import java.util.OptionalLong;

/** {@code |t(e, i) - t(e, 0) - i * period| <= max}. */
final class JitterMonitor extends ScheduleMonitor {
    private final long max = limit("max");
    private final OptionalLong min = OptionalLong.of(-max);

    JitterMonitor(Catalog catalog, Catalog.Constraint constraint) {
        super(catalog, constraint, 0);
    }

    @Override
    boolean startsWithFirstInstance() {
        return true;
    }

    @Override
    String rule() {
        return event(0) + " happens every " + decimal(period) + ", give or take " + decimal(max);
    }

    @Override
    OptionalLong lowerLimit() {
        return min;
    }

    @Override
    long upperLimit() {
        return max;
    }

    @Override
    String worst(Distribution late) {
        return "the worst was " + lateness(-late.min() > late.max() ? late.min() : late.max());
    }
}
