package dev.ortho.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How long an editor waits for {@code ortho lsp} after an edit in PiP, against a whole {@code ortho check} of the
 * changed model. Every edit from the server's start counts, and each makes a text that the server has not seen.
 */
final class EditorLatency {
    private static final int EDITS_PER_RUN = 6;
    private static final String FILE = "parts/mpeg2/variable-length-decoder.ortho";

    /** A function that is added to the file, and what the diagnostics must then hold. */
    private record Edit(String label, String code, String expected) {}

    private static final List<Edit> EDITS = List.of(
            new Edit("An edit that leaves no error, so that PiP is elaborated", "return %d;", "\"diagnostics\":[]"),
            new Edit("An edit that makes a type error", "return %d.5;", "but this is a double"),
            new Edit("An edit that makes a syntax error", "return (%d + ", "expected an expression"));

    private final Workshop workshop;
    private final int runs;
    private final Path project;
    private final String document;
    private int version;

    EditorLatency(Workshop workshop, int runs) {
        this.workshop = workshop;
        this.runs = runs;
        project = workshop.launcher().resolveSibling("examples/pip");
        document = "\"uri\":"
                + ServerConnection.quote(project.resolve(FILE).toUri().toString());
    }

    String measure() throws IOException {
        List<Samples> rows = new ArrayList<>(List.of(check()));
        EDITS.forEach(edit -> rows.add(new Samples(edit.label())));
        Samples completion = new Samples("Completion in a half-typed line");
        rows.add(completion);
        String text = Files.readString(project.resolve(FILE));
        ProcessBuilder command = new ProcessBuilder(workshop.launcher().toString(), "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("ORTHO_CACHE", workshop.file("cache").toString());
        try (ServerConnection server = new ServerConnection(command)) {
            open(server, text);
            for (int round = 0; round < runs * EDITS_PER_RUN; round++) {
                for (int i = 0; i < EDITS.size(); i++) {
                    rows.get(i + 1).add(edit(server, text, EDITS.get(i)));
                }
                completion.add(complete(server, (int) text.lines().count() + 1));
            }
        }
        return table(rows);
    }

    /** Each run starts with an empty cache, as it would after an edit. */
    private Samples check() throws IOException {
        Samples samples = new Samples("`ortho check`, as a whole process");
        workshop.run(List.of(workshop.launcher().toString(), "--version"));
        for (int run = 0; run < runs; run++) {
            String cache = "ORTHO_CACHE=" + Files.createTempDirectory(workshop.file(""), "cold");
            long start = System.nanoTime();
            workshop.run(List.of("env", cache, workshop.launcher().toString(), "check", project.toString()));
            samples.add(millisecondsSince(start));
        }
        return samples;
    }

    private void open(ServerConnection server, String text) throws IOException {
        server.ask(
                "initialize",
                "{\"capabilities\":{},\"rootUri\":"
                        + ServerConnection.quote(project.toUri().toString()) + "}");
        server.tell("initialized", "{}");
        server.tell(
                "textDocument/didOpen",
                "{\"textDocument\":{" + document + ",\"languageId\":\"ortho\",\"version\":0,\"text\":"
                        + ServerConnection.quote(text) + "}}");
        require(server.await("\"version\":0"), "\"diagnostics\":[]");
    }

    private double edit(ServerConnection server, String text, Edit edit) throws IOException {
        String changed = text + "private int added() {\n" + edit.code().formatted(++version) + "\n}\n";
        long start = System.nanoTime();
        server.tell(
                "textDocument/didChange",
                "{\"textDocument\":{" + document + ",\"version\":" + version + "},\"contentChanges\":[{\"text\":"
                        + ServerConnection.quote(changed) + "}]}");
        require(server.await("\"version\":" + version + "}"), edit.expected());
        return millisecondsSince(start);
    }

    private double complete(ServerConnection server, int line) throws IOException {
        long start = System.nanoTime();
        String answer = server.ask(
                "textDocument/completion",
                "{\"textDocument\":{" + document + "},\"position\":{\"line\":" + line + ",\"character\":99}}");
        require(answer, "\"label\":\"END_OF_BLOCK\"");
        return millisecondsSince(start);
    }

    private static void require(String message, String part) {
        if (!message.contains(part)) {
            throw new BenchmarkFailure("the server's answer lacks " + part + ": " + message);
        }
    }

    private static double millisecondsSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private String table(List<Samples> rows) {
        StringBuilder table = new StringBuilder("## The language server on PiP, " + runs * EDITS_PER_RUN
                + " times each; diagnostics are due in 300 ms\n\n");
        table.append("|  | Median (ms) | Least to most | Speed-up |\n|---|--:|--:|--:|\n");
        for (Samples row : rows) {
            table.append(String.format(
                    Locale.ROOT,
                    "| %s | %.0f | %.0f to %.0f | %.1f |\n",
                    row.label(),
                    row.median(),
                    row.least(),
                    row.most(),
                    rows.get(0).median() / row.median()));
        }
        return table.toString();
    }
}
