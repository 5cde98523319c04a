package dev.ortho.quantities.constraints;

import static dev.ortho.builtins.Times.decimal;

import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.results.Distribution;
import java.util.OptionalLong;

/** {@code min <= t(b, i) - t(a, i) <= max}. Either event may be the one that comes first. */
final class LatencyMonitor extends Monitor {
    /** Beyond this many unmatched instances, those that can no longer hold are judged without waiting for a value. */
    static final int MOST_KEPT = 1 << 16;

    private static final int START = 0;
    private static final int END = 1;

    private final long max = limit("max");
    private final long min = limit("min");
    private final long[] seen = new long[2];
    private final TimeQueue unmatched = new TimeQueue();
    private long judged;

    LatencyMonitor(Catalog catalog, Catalog.Constraint constraint) {
        super(catalog, constraint);
    }

    @Override
    public void observe(int event, long time) {
        long instance = seen[event]++;
        if (instance < judged) {
            return;
        }
        if (instance >= seen[1 - event]) {
            unmatched.add(time);
            giveUp(MOST_KEPT, time, "by ");
            return;
        }
        long start = event == START ? time : unmatched.remove();
        long end = event == END ? time : unmatched.remove();
        long latency = end - start;
        judged++;
        if (judge(latency, min <= latency && latency <= max)) {
            explain("instance " + instance + " took " + decimal(latency) + ", from " + decimal(start) + " to "
                    + decimal(end) + ", which is "
                    + (latency > max ? "more than " + decimal(max) : "less than " + decimal(min)));
        }
    }

    @Override
    void judgeOverdue(long end, boolean cutShort) {
        giveUp(0, end, "when the run ended at ");
    }

    private void giveUp(int kept, long now, String when) {
        int ahead = seen[START] > seen[END] ? START : END;
        while (unmatched.size() > kept
                && (ahead == START ? now - unmatched.oldest() > max : unmatched.oldest() - now < min)) {
            long time = unmatched.remove();
            if (fail(1)) {
                explain("instance " + judged + " of " + event(ahead) + " came at " + decimal(time) + ", and that of "
                        + event(1 - ahead) + " had not come " + when + decimal(now));
            }
            judged++;
        }
    }

    @Override
    String rule() {
        return "from " + event(START) + " to " + event(END) + " takes "
                + (min == 0 ? "at most " : "between " + decimal(min) + " and ") + decimal(max);
    }

    @Override
    OptionalLong lowerLimit() {
        return min == 0 ? OptionalLong.empty() : OptionalLong.of(min);
    }

    @Override
    long upperLimit() {
        return max;
    }

    @Override
    String worst(Distribution latencies) {
        return "the longest took " + decimal(latencies.max());
    }

    @Override
    String whyUntested() {
        return event(seen[START] == 0 ? START : END) + " never happened";
    }
}
