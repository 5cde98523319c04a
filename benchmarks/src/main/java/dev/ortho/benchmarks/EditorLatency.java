package dev.ortho.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * How long an editor waits for {@code ortho lsp} after an edit in PiP, against a whole {@code ortho check} of the
 * changed model. Every edit from the server's start counts, and each makes a text that the server has not seen.
 */
final class EditorLatency implements Benchmark {
    private static final Target DUE = Target.atMost(300, " ms");
    private static final int EDITS_PER_RUN = 6;
    private static final String FILE = "parts/mpeg2/variable-length-decoder.ortho";

    /** A function that is added to the file, and what the diagnostics must then hold. */
    private record Edit(String label, String code, String expected) {}

    private static final List<Edit> EDITS = List.of(
            new Edit("no error, so that PiP is elaborated", "return %d;", "\"diagnostics\":[]"),
            new Edit("a type error", "return %d.5;", "but this is a double"),
            new Edit("a syntax error", "return (%d + ", "expected an expression"));

    private final Workshop workshop;

    private final Path project;
    private final String document;
    private int version;

    EditorLatency(Workshop workshop) {
        this.workshop = workshop;
        project = workshop.launcher().resolveSibling("examples/pip");
        document = "\"uri\":"
                + ServerConnection.quote(project.resolve(FILE).toUri().toString());
    }

    @Override
    public List<Row> measure(Referee referee) throws IOException {
        int runs = referee.runs();
        Samples check = check(runs);
        List<Samples> edits = EDITS.stream().map(edit -> new Samples()).toList();
        Samples completion = new Samples();
        String text = Files.readString(project.resolve(FILE));
        ProcessBuilder command = workshop.process(List.of(workshop.launcher().toString(), "lsp"), workshop.cache())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        try (ServerConnection server = new ServerConnection(command)) {
            open(server, text);
            for (int round = 0; round < runs * EDITS_PER_RUN; round++) {
                for (int i = 0; i < EDITS.size(); i++) {
                    edits.get(i).add(edit(server, text, EDITS.get(i)));
                }
                completion.add(complete(server, (int) text.lines().count() + 1));
            }
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < EDITS.size(); i++) {
            rows.add(new Row(
                    i == 0 ? "The language server on PiP, " + EDITS_PER_RUN + " edits a run" : "",
                    i == 0 ? Row.format("`ortho check`, %.0f ms", check.median()) : "",
                    EDITS.get(i).label(),
                    edits.get(i).withSpread("%.0f", " ms"),
                    DUE.verdict(edits.get(i).median())));
        }
        rows.add(new Row("", "", "completion in a half-typed line", completion.withSpread("%.0f", " ms"), ""));
        return rows;
    }

    /** Each run starts with an empty cache, as it would after an edit. */
    private Samples check(int runs) throws IOException {
        Samples samples = new Samples();
        for (int run = 0; run < runs; run++) {
            Path cache = workshop.emptyCache();
            long start = System.nanoTime();
            workshop.run(workshop.ortho("check", project.toString(), List.of()), cache);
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
}
