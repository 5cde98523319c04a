package dev.ortho.simulator.report;

import dev.ortho.simulator.graph.DesignGraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The report as one page that needs no other file and no network. Its scripts build it from the JSON document. */
public final class HtmlReport {
    private static final List<String> SCRIPTS =
            List.of("text.js", "widgets.js", "levels.js", "lanes.js", "timeline.js", "sections.js");

    private HtmlReport() {}

    public static String of(Report report) {
        Map<String, String> parts = Map.of(
                "style",
                resource("report.css"),
                "drawing",
                DesignGraph.svg(report.design()),
                // In JSON this sign can only be inside a string, and without it nothing can end the script element.
                "data",
                JsonReport.document(report).compact().replace("<", "\\u003c"),
                "scripts",
                SCRIPTS.stream().map(HtmlReport::resource).collect(Collectors.joining("\n")));
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1)))));
    }

    private static String resource(String name) {
        try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
