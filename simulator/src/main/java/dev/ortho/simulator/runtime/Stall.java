package dev.ortho.simulator.runtime;

import dev.ortho.builtins.Times;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A stretch of wall time in which simulated time has not advanced.
 *
 * @param busy the paths of the processes that were seen running
 */
public record Stall(long time, Duration length, List<String> busy) {
    private static final int NAMES_SHOWN = 8;

    /** Such as "busy: 'a', 'b'". */
    public static String naming(List<String> paths) {
        String more = paths.size() > NAMES_SHOWN ? " and " + (paths.size() - NAMES_SHOWN) + " more" : "";
        return paths.stream().limit(NAMES_SHOWN).collect(Collectors.joining("', '", "busy: '", "'" + more));
    }

    /** For the end of an error. */
    public String describe() {
        return "time has stood still at " + Times.format(time) + " for "
                + BigDecimal.valueOf(length.toMillis() / 100, 1) + " s" + (busy.isEmpty() ? "" : "; " + naming(busy));
    }
}
