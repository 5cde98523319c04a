package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each generated network in one drawn parallel configuration, once with random host delays and once without. That
 * is cheap enough for thousands of them. One that fails stays in target/random. From the top folder:
 *
 * <pre>
 * mvn test -Dquick -pl conformance -am -Dtest=DisturbedRunsTest -Dsurefire.failIfNoSpecifiedTests=false -Dseeds=10000
 * </pre>
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DisturbedRunsTest {
    private static final int DEFAULT_SEEDS = 100;

    private final Set<Image.Target> kernels = EnumSet.noneOf(Image.Target.class);
    private int networks;

    static LongStream seeds() {
        return GeneratedModels.seeds(100_000, DEFAULT_SEEDS);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aNetworkGivesTheBaselinesResult(long seed, @TempDir Path folder) throws IOException {
        Path file = GeneratedModels.file("network", seed);
        Model model = GeneratedModels.observedBySeed(GeneratedModels.network(seed, folder), seed);
        Configuration configuration = Configuration.draw(new SplittableRandom(seed));
        Observation baseline = model.run(Configuration.BASELINE);
        model.run(configuration, OptionalLong.of(seed))
                .assertSameAs(baseline, file + " " + configuration + ", with jitter");
        model.run(configuration).assertSameAs(baseline, file + " " + configuration);
        kernels.add(model.image(configuration).target());
        networks++;
        Files.delete(file);
    }

    /** Few of these networks have scouts, so {@link ScoutsTest} has its own. */
    @AfterAll
    void everyParallelKernelWasTried() {
        assertTrue(
                networks < DEFAULT_SEEDS
                        || Arrays.stream(Image.Target.values())
                                .filter(target -> target.usesThreads() && target != Image.Target.SCOUTED)
                                .allMatch(kernels::contains),
                kernels.toString());
    }
}
