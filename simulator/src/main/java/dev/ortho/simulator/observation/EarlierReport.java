package dev.ortho.simulator.observation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Saves the last report of a run that ended normally from being replaced by that of one that did not. */
final class EarlierReport {
    /** A page has its style and its picture before its data. */
    private static final int MOST_BYTES = 64 << 20;

    private static final Pattern HEAD =
            Pattern.compile("\"format\": ?\"ortho-report\",\\s*\"version\": ?\\d+,\\s*\"ending\": ?\"(\\w+)\"");
    private static final String NO_REPORT = "";

    private EarlierReport() {}

    /**
     * Copies {@code a.json} to {@code a.previous.json}, where it replaces nothing but an older report.
     *
     * @return the copy, or nothing if there is no file, or if it too is the report of a run that broke off
     */
    static Optional<Path> keep(Path report, Predicate<Path> isTaken) throws IOException {
        if (!Files.exists(report) || Files.size(report) == 0 || brokeOff(ending(report))) {
            return Optional.empty();
        }
        String name = String.valueOf(report.getFileName());
        int dot = name.lastIndexOf('.');
        for (int number = 1; ; number++) {
            Path copy = report.resolveSibling(
                    name.substring(0, dot) + ".previous" + (number == 1 ? "" : "-" + number) + name.substring(dot));
            if (!isTaken.test(copy) && (!Files.exists(copy) || !ending(copy).equals(NO_REPORT))) {
                AtomicFile.copy(report, copy);
                return Optional.of(copy);
            }
        }
    }

    private static boolean brokeOff(String ending) {
        return !ending.equals("ended") && !ending.equals(NO_REPORT);
    }

    private static String ending(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return NO_REPORT;
        }
        try (InputStream in = Files.newInputStream(file)) {
            Matcher head = HEAD.matcher(new String(in.readNBytes(MOST_BYTES), StandardCharsets.ISO_8859_1));
            return head.find() ? head.group(1) : NO_REPORT;
        }
    }
}
