package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
        return GeneratedModels.seeds(0, DEFAULT_SEEDS);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aNetworkGivesTheBaselinesResultInEveryConfiguration(long seed, @TempDir Path folder) throws IOException {
        Path file = GeneratedModels.file("network", seed);
        Model model = GeneratedModels.network(seed, folder);
        String unobserved = model.run(Configuration.BASELINE).output();

        Observation seen = GeneratedModels.observedBySeed(model, seed).runEverywhere(seed);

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
        Path file = GeneratedModels.save(GeneratedModels.file("program", seed), program.text());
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
}
