package dev.ortho.benchmarks;

import java.math.BigDecimal;

/** What the project wants of a figure. The bound is in the figure's unit, which the text names. */
record Target(boolean isLeast, double bound, String unit) {
    private static final String SECONDS = " s";

    static Target atLeast(double bound) {
        return new Target(true, bound, "");
    }

    static Target atMost(double bound, String unit) {
        return new Target(false, bound, unit);
    }

    /** This one is on the time itself, and not on its ratio to the peer's. */
    static Target within(double seconds) {
        return atMost(seconds, SECONDS);
    }

    boolean isOnTime() {
        return unit.equals(SECONDS);
    }

    String verdict(double figure) {
        boolean isMet = isLeast ? figure >= bound : figure <= bound;
        String number = BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
        return (isLeast ? "≥ " : "≤ ") + number + unit + (isMet ? ", met" : ", **missed**");
    }
}
