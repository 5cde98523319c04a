package dev.ortho.systemc;

import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the model's own text, to carry its comments and spellings over. */
final class Comments {
    private final IdentityHashMap<SourceFile, List<String>> files = new IdentityHashMap<>();

    /** The comment on the lines right above a place, as C++. */
    List<String> above(Location location) {
        List<String> lines = linesOf(location);
        int end = Math.min(location.line() - 1, lines.size());
        int start = end;
        if (end > 0 && lines.get(end - 1).strip().endsWith("*/")) {
            do {
                start--;
            } while (start > 0 && !lines.get(start).contains("/*"));
            return isolated(lines.subList(start, end));
        }
        while (start > 0 && lines.get(start - 1).strip().startsWith("// ")) {
            start--;
        }
        // In C++, a backslash at the end would make the next line a comment too.
        return lines.subList(start, end).stream()
                .map(line -> line.strip().replaceAll("(\\\\|\\?\\?/|\\s)+$", ""))
                .toList();
    }

    /** The same for a member, which has none of its own if it shares a line with what comes before it. */
    List<String> above(Location location, Location before) {
        return location.line() == before.line() ? List.of() : above(location);
    }

    /** What is written there, or nothing if it takes several lines. */
    String text(Location location) {
        List<String> lines = linesOf(location);
        String line = location.line() <= lines.size() ? lines.get(location.line() - 1) : "";
        int start = location.column() - 1;
        return start >= 0 && start + location.length() <= line.length()
                ? line.substring(start, start + location.length())
                : "";
    }

    /** A file's name without its folder. */
    static String fileOf(Location location) {
        return location.file().name().replaceAll(".*[/\\\\]", "").replaceAll("\\p{Cntrl}", " ");
    }

    private static List<String> isolated(List<String> lines) {
        String text = lines.stream().map(String::strip).collect(Collectors.joining("\n"));
        boolean isWhole = text.startsWith("/*") && text.indexOf("*/", 2) == text.length() - 2 && !text.contains("\\\n");
        return isWhole
                ? text.lines()
                        .map(line -> line.startsWith("*") ? " " + line : line)
                        .toList()
                : List.of();
    }

    private List<String> linesOf(Location location) {
        return files.computeIfAbsent(
                location.file(), file -> file.text().lines().toList());
    }
}
