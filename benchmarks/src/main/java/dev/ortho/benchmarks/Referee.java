package dev.ortho.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Measures the contenders of a comparison. They take turns, so that a change in the host's load hits all alike. */
final class Referee {
    private final Workshop workshop;
    private final int runs;

    private final Path output;

    Referee(Workshop workshop, int runs) {
        this.workshop = workshop;
        this.runs = runs;
        output = workshop.output();
    }

    List<Samples> measure(Comparison comparison) throws IOException {
        List<Contender> contenders = comparison.contenders();
        rehearse(comparison);
        prepareOutput(false);
        List<Samples> samples = contenders.stream()
                .map(contender -> new Samples(contender.label()))
                .toList();
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < contenders.size(); i++) {
                List<String> command = contenders.get(i).writingTo(output);
                samples.get(i)
                        .add(
                                comparison.question() == Comparison.Question.MEMORY
                                        ? mebibytes(command)
                                        : seconds(command));
            }
        }
        return samples;
    }

    /** One run of each that is not measured. It fills the design cache, and shows that all do the same job. */
    private void rehearse(Comparison comparison) throws IOException {
        Map<String, String> results = new LinkedHashMap<>();
        for (Contender contender : comparison.contenders()) {
            prepareOutput(comparison.question().needsSameResult());
            String printed = workshop.run(contender.writingTo(output));
            results.put(contender.label(), printed.strip() + (Files.isRegularFile(output) ? describe(output) : ""));
        }
        if (comparison.question().needsSameResult()
                && (Set.copyOf(results.values()).size() > 1 || results.containsValue(""))) {
            throw new BenchmarkFailure("the contenders did not show one and the same result: " + results);
        }
    }

    /** An output that is not kept goes to /dev/null, so that the disk is not measured. */
    private void prepareOutput(boolean kept) throws IOException {
        Files.deleteIfExists(output);
        if (!kept) {
            Files.createSymbolicLink(output, Path.of("/dev/null"));
        }
    }

    private double seconds(List<String> command) {
        long start = System.nanoTime();
        workshop.run(command);
        return (System.nanoTime() - start) / 1e9;
    }

    private double mebibytes(List<String> command) throws IOException {
        Path report = workshop.file("peak");
        String time = Workshop.require("time", "GNU time (on Debian: apt-get install time)");
        List<String> watched = new ArrayList<>(List.of(time, "-f", "%M", "-o", report.toString()));
        watched.addAll(command);
        workshop.run(watched);
        return Long.parseLong(Files.readString(report).strip()) / 1024.0;
    }

    private static String describe(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            long length = in.transferTo(OutputStream.nullOutputStream());
            return " (a file of %d bytes with CRC %08x)"
                    .formatted(length, in.getChecksum().getValue());
        }
    }
}
