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

    int runs() {
        return runs;
    }

    /** Every other round goes through them backwards, so that a steady drift favours none. */
    List<Samples> measure(Comparison comparison) throws IOException {
        List<Contender> contenders = comparison.contenders();
        boolean compares = comparison.question().needsSameResult();
        boolean comparesFiles = compares && contenders.stream().anyMatch(Contender::writesFile);
        if (comparesFiles) {
            compareFiles(contenders);
        } else {
            prepareOutput(false);
            contenders.stream().filter(Contender::isCached).forEach(each -> workshop.compile(each.writingTo(output)));
        }
        prepareOutput(false);
        List<Samples> samples = contenders.stream().map(each -> new Samples()).toList();
        for (int run = 0; run < runs; run++) {
            Map<String, String> printed = new LinkedHashMap<>();
            for (int turn = 0; turn < contenders.size(); turn++) {
                int i = run % 2 == 0 ? turn : contenders.size() - 1 - turn;
                Contender contender = contenders.get(i);
                Path cache = contender.isCached() ? workshop.cache() : workshop.emptyCache();
                boolean weighs = comparison.question() == Comparison.Question.MEMORY;
                List<String> command = weighs ? weighed(contender.writingTo(output)) : contender.writingTo(output);
                long start = System.nanoTime();
                printed.put(contender.label(), workshop.run(command, cache).strip());
                samples.get(i).add(weighs ? peakMebibytes() : (System.nanoTime() - start) / 1e9);
            }
            if (compares && !comparesFiles) {
                requireOne(printed);
            }
        }
        return samples;
    }

    /** One run of each that is not measured. It also fills the cache. */
    private void compareFiles(List<Contender> contenders) throws IOException {
        Map<String, String> results = new LinkedHashMap<>();
        for (Contender contender : contenders) {
            prepareOutput(true);
            String printed = workshop.run(contender.writingTo(output));
            results.put(contender.label(), printed.strip() + describe(output));
        }
        requireOne(results);
    }

    private static void requireOne(Map<String, String> results) {
        if (Set.copyOf(results.values()).size() > 1 || results.containsValue("")) {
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

    /** The command under GNU time, for {@link #peakMebibytes}. */
    List<String> weighed(List<String> command) {
        String time = Workshop.require("time", "GNU time (on Debian: apt-get install time)");
        List<String> watched = new ArrayList<>(
                List.of(time, "-f", "%M", "-o", workshop.file("peak").toString()));
        watched.addAll(command);
        return watched;
    }

    double peakMebibytes() throws IOException {
        return Long.parseLong(Files.readString(workshop.file("peak")).strip()) / 1024.0;
    }

    private static String describe(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            long length = in.transferTo(OutputStream.nullOutputStream());
            return " (a file of %d bytes with CRC %08x)"
                    .formatted(length, in.getChecksum().getValue());
        }
    }
}
