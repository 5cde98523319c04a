package dev.ortho.conformance;

import dev.ortho.conformance.generator.RandomNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;

/** What the tests of generated models share: their seeds, and the file that a failing model stays in. */
final class GeneratedModels {
    private GeneratedModels() {}

    /** {@code -DfirstSeed} and {@code -Dseeds} override the arguments. */
    static LongStream seeds(long first, long count) {
        long start = Long.getLong("firstSeed", first);
        return LongStream.range(start, start + Long.getLong("seeds", count));
    }

    static Path file(String kind, long seed) {
        return Path.of("target/random", kind + "-" + seed + ".ortho");
    }

    /** Saves it as {@code file("network", seed)}. Its own files go into the folder. */
    static Model network(long seed, Path folder) throws IOException {
        RandomNetwork network = RandomNetwork.of(seed);
        String limit = network.until() == Long.MAX_VALUE ? "" : "// Run with --until " + network.until() + "ps\n";
        Path file = save(file("network", seed), network.text() + limit);
        return Model.writingTo(folder, file.toString(), network.text()).until(network.until());
    }

    /** The seeds take turns: no observer, an observer, and one with probes. */
    static Model observedBySeed(Model model, long seed) {
        return seed % 3 == 0 ? model : model.observed(seed % 3 == 2);
    }

    static Path save(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
