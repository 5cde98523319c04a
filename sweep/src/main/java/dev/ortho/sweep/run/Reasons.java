package dev.ortho.sweep.run;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes a message fit into a cell. */
final class Reasons {
    private static final int LONGEST = 1000;
    private static final Pattern EXCERPT = Pattern.compile("\n.*\n[ \t]*\\^+(?=\n|$)");
    private static final Pattern CALLS = Pattern.compile("\n {4}(.* \\(.*:\\d+:\\d+\\)|\\.\\.\\.)(?=\n|$)");

    private Reasons() {}

    /** Without the source lines and the call stack. */
    static String oneLine(String message) {
        String line = CALLS.matcher(EXCERPT.matcher(message).replaceAll(""))
                .replaceAll("")
                .lines()
                .map(part -> part.strip().replaceFirst("^(.*:\\d+:\\d+: )?error: ", "$1"))
                .collect(Collectors.joining("; "))
                .replace(":; ", ": ");
        return line.codePointCount(0, line.length()) <= LONGEST
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "...";
    }
}
