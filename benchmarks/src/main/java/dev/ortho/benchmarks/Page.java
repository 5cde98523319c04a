package dev.ortho.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The table in docs/performance.md. A run replaces its own rows, and keeps the others if they are from the same host. */
final class Page {
    private static final String START = "<!-- benchmarks/run writes from here -->";
    private static final String END = "<!-- to here -->";
    private static final Pattern NAME = Pattern.compile("\\| `([^`]+)`");

    static final String HEAD = "| Benchmark | Work | Peer | Ortho | Result | Target |\n|---|---|---|---|---|---|";

    private final Path file;
    private final String host;

    Page(Path file, String host) {
        this.file = file;
        this.host = host;
    }

    static List<String> lines(String name, int runs, long percentStolen, List<Row> rows) {
        String head = "`" + name + "`, " + runs + (runs == 1 ? " run, " : " runs, ") + percentStolen + "% stolen";
        List<String> lines = new ArrayList<>();
        for (Row row : rows) {
            lines.add(row.markdown(lines.isEmpty() ? head : ""));
        }
        return lines;
    }

    /** The order is that of all benchmarks. */
    void put(String name, List<String> lines, Collection<String> order) throws IOException {
        String text = Files.readString(file);
        int start = text.indexOf(START);
        int end = text.indexOf(END);
        if (start < 0 || end < start) {
            throw new BenchmarkFailure(file + " has lost the comments that mark its table");
        }
        Map<String, List<String>> rows = read(text.substring(start, end));
        rows.put(name, lines);
        String table = order.stream()
                .flatMap(each -> rows.getOrDefault(each, List.of()).stream())
                .collect(Collectors.joining("\n"));
        String figures = String.join("\n\n", START, host, HEAD + "\n" + table, "");
        Files.writeString(file, text.substring(0, start) + figures + text.substring(end));
    }

    private Map<String, List<String>> read(String figures) {
        Map<String, List<String>> rows = new HashMap<>();
        List<String> current = new ArrayList<>();
        for (String line : figures.contains(host) ? figures.lines().toList() : List.<String>of()) {
            Matcher name = NAME.matcher(line);
            if (name.lookingAt()) {
                current = new ArrayList<>();
                rows.put(name.group(1), current);
            }
            if (line.startsWith("|")) {
                current.add(line);
            }
        }
        return rows;
    }
}
