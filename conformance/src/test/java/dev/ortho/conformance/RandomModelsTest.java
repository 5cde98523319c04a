package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.conformance.generator.RandomNetwork;
import dev.ortho.conformance.generator.RandomProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs generated models. One that fails stays in target/random. For more of them, from the top folder:
 *
 * <pre>
 * mvn test -Dquick -pl conformance -am -Dtest=RandomModelsTest -Dsurefire.failIfNoSpecifiedTests=false \
 *     -Dseeds=5000 -DfirstSeed=1000
 * </pre>
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RandomModelsTest {
    private static final int DEFAULT_SEEDS = 25;

    private final Set<Integer> exitStatuses = new TreeSet<>();
    private int networks;
    private int longRuns;

    static LongStream seeds() {
        long first = Long.getLong("firstSeed", 0);
        return LongStream.range(first, first + Long.getLong("seeds", DEFAULT_SEEDS));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aNetworkGivesTheBaselinesResultInEveryConfiguration(long seed, @TempDir Path folder) throws IOException {
        RandomNetwork network = RandomNetwork.of(seed);
        Path file = save("network-" + seed, network);

        Model model = Model.writingTo(folder, file.toString(), network.text()).until(network.until());
        String unobserved = model.run(Configuration.BASELINE).output();

        Observation seen = (seed % 3 == 0 ? model : model.observed(seed % 3 == 2)).runEverywhere(seed);

        Observation.assertSameLines(unobserved, seen.output(), file + " with an observer");
        networks++;
        longRuns +=
                seen.outcome().steps().orElse(0) >= 100 || seen.output().lines().count() >= 50 ? 1 : 0;
        exitStatuses.add(seen.exitStatus());
        Files.delete(file);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aProgramTreatsArraysAndStructsAsValues(long seed) throws IOException {
        RandomProgram program = RandomProgram.of(seed);
        Path file = save("program-" + seed, program.text());
        Model model = new Model(file.toString(), program.text(), Map.of());

        for (Configuration configuration : List.of(Configuration.BASELINE, Configuration.OPTIMIZED)) {
            Observation seen = model.run(configuration);
            assertEquals("", seen.message());
            Observation.assertSameLines(program.output(), seen.output(), file + " " + configuration);
        }

        Files.delete(file);
    }

    /** A comparison of runs that all end at once, or all alike, would show little. A small sample is not judged. */
    @AfterAll
    void mostNetworksRanAGoodWhileAndEveryKindOfEndingOccurred() {
        if (networks >= DEFAULT_SEEDS) {
            assertTrue(longRuns >= networks * 3 / 4, longRuns + " of " + networks + " ran a good while");
            assertEquals(Set.of(0, 1, 3), exitStatuses);
        }
    }

    static Path save(String name, RandomNetwork network) throws IOException {
        String limit = network.until() == Long.MAX_VALUE ? "" : "// Run with --until " + network.until() + "ps\n";
        return save(name, network.text() + limit);
    }

    private static Path save(String name, String text) throws IOException {
        return Files.writeString(
                Files.createDirectories(Path.of("target/random")).resolve(name + ".ortho"), text);
    }
}
