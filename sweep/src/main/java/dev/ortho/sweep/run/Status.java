package dev.ortho.sweep.run;

import java.util.Locale;

/** How a run ended. The journal stores these names. */
public enum Status {
    OK,
    /** It ran to its end, and violated a constraint of the model. */
    VIOLATED,
    FAILED,
    /** These values do not give a valid design. */
    INVALID,
    DEADLOCK,
    TIMEOUT;

    /** Whether there are metrics. Those of a run that broke off would only mislead. */
    public boolean isMeasured() {
        return this == OK || this == VIOLATED;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
