package dev.ortho.quantities.constraints;

import static dev.ortho.builtins.Times.decimal;

import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.results.Distribution;
import java.util.OptionalLong;

/** {@code t(e, i + count) - t(e, i) <= within}. It keeps the last {@code count} times. */
final class RateMonitor extends Monitor {
    private final long count = limit("count");
    private final long within = limit("within");
    private final TimeQueue open = new TimeQueue();
    private long seen;

    RateMonitor(Catalog catalog, Catalog.Constraint constraint) {
        super(catalog, constraint);
    }

    @Override
    public void observe(int event, long time) {
        if (open.size() == count) {
            long start = open.remove();
            if (judge(time - start, time - start <= within)) {
                explain("instance " + (seen - count) + " came at " + decimal(start) + " and instance " + seen + " at "
                        + decimal(time) + ", which is " + decimal(time - start) + " later, not within "
                        + decimal(within));
            }
        }
        open.add(time);
        seen++;
    }

    @Override
    void judgeOverdue(long end, boolean cutShort) {
        while (cutShort && open.size() > 0 && end - open.oldest() > within) {
            long instance = seen - open.size();
            long start = open.remove();
            if (fail(1)) {
                explain("instance " + instance + " came at " + decimal(start) + ", so instance " + plus(instance, count)
                        + " was due by " + decimal(start + within) + ", but it had not come when the run ended at "
                        + decimal(end));
            }
        }
    }

    @Override
    String rule() {
        return event(0) + " happens " + (count == 1 ? "again" : count + " more times") + " within " + decimal(within)
                + " of each instance";
    }

    @Override
    OptionalLong lowerLimit() {
        return OptionalLong.empty();
    }

    @Override
    long upperLimit() {
        return within;
    }

    @Override
    String worst(Distribution windows) {
        return "the slowest " + (count == 1 ? "" : count + " ") + "took " + decimal(windows.max());
    }

    @Override
    String whyUntested() {
        return event(0)
                + (seen == 0
                        ? " never happened"
                        : " happened only " + (seen == 1 ? "once" : seen + " times") + ", and it takes "
                                + plus(count, 1) + " to judge the rate");
    }
}
