package dev.ortho.cli;

import dev.ortho.builtins.Times;
import dev.ortho.simulator.Summary;
import java.util.List;
import java.util.OptionalLong;

/** The progress line and the closing summary. They avoid {@link String#format}, which is slow to start. */
final class Summaries {
    private static final List<String> UNITS = List.of("ps", "ns", "us", "ms", "s");

    /** A progress line that wraps could not be erased. */
    private static final int WIDTH = 79;

    private Summaries() {}

    static String closing(Summary summary) {
        OptionalLong steps = summary.steps();
        return "simulated " + Times.decimal(summary.simulatedTime()) + " in "
                + decimal(summary.wallTime().toMillis()) + " s"
                + (steps.isPresent() ? ": " + count(steps.getAsLong(), "step") : "") + " on "
                + count(summary.threads(), "thread");
    }

    static String progress(Summary summary) {
        String line = "at " + rounded(summary.simulatedTime()) + " after "
                + summary.wallTime().toSeconds() + " s: "
                + count(summary.steps().orElse(0), "step");
        line += summary.busy().isEmpty() ? "" : "; busy: " + String.join(", ", summary.busy());
        return line.length() <= WIDTH ? line : line.substring(0, WIDTH - 3) + "...";
    }

    /** With three decimals in the largest unit, so that the figure holds still as it counts. */
    private static String rounded(long picoseconds) {
        long thousandths = picoseconds;
        int unit = 1;
        while (unit < UNITS.size() - 1 && thousandths >= 1_000_000) {
            thousandths /= 1000;
            unit++;
        }
        return picoseconds < 1000 ? Times.format(picoseconds) : decimal(thousandths) + " " + UNITS.get(unit);
    }

    private static String decimal(long thousandths) {
        return thousandths / 1000 + "."
                + Long.toString(1000 + thousandths % 1000).substring(1);
    }

    static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int i = digits.length() - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }
}
