package dev.ortho.simulator.refine;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.ir.Location;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line, {@code KIND SUBJECT = VALUE}. The subject has no spaces in it. */
record Decision(Kind kind, String subject, String value, Location subjectAt, Location valueAt) {
    private static final Pattern CALL = Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*+)\\s*+(?:\\((.*)\\))?");

    /** What is decided, with a line to show when one is malformed or missing. */
    enum Kind {
        ELEMENT("element cpu = Cpu(period = 2 ns)"),
        PLACE("place app.filter = cpu"),
        COST("cost app.filter.smooth = 10 * samples"),
        SCHEDULE("schedule cpu = RoundRobin(slice = 1 ms)"),
        BUS("bus main = MessageBus(period = 10 ns)"),
        ROUTE("route app.samples = main"),
        SIZE("size app.samples = 4 * value.length");

        final String example;

        Kind(String example) {
            this.example = example;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A value of the form {@code Name(arguments)}, whose parentheses are optional. */
    record Call(String name, String arguments) {}

    Call call() {
        Matcher call = CALL.matcher(value);
        if (!call.matches()) {
            throw new InvalidModelException(valueAt, "expected a name and its arguments, as in '" + kind.example + "'");
        }
        return new Call(
                call.group(1), Objects.requireNonNullElse(call.group(2), "").strip());
    }

    InvalidModelException malformed() {
        return new InvalidModelException(
                subjectAt, "'" + subject + "' does not fit here; write as in '" + kind.example + "'");
    }

    /** The fault of a line that could change nothing, since the first line about a thing is the one that counts. */
    InvalidModelException overruled() {
        return new InvalidModelException(
                subjectAt, "earlier '" + kind.word() + "' lines already cover '" + subject + "'; the first one counts");
    }
}
