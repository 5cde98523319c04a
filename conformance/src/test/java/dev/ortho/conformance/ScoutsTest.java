package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.conformance.generator.RandomKahnNetwork;
import dev.ortho.simulator.analysis.Optimization;
import dev.ortho.simulator.image.Image;
import dev.ortho.simulator.kernel.Scheduler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Processes that run ahead of the kernel. It takes {@code -Dseeds} as {@link DisturbedRunsTest} does. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ScoutsTest {
    private static final int DEFAULT_SEEDS = 60;

    /** The task serves two calls, so no worker's third call begins. The clock keeps the kernel busy meanwhile. */
    private static final String BEYOND_THE_END = """
            import ortho.quantities.*;

            process Worker(int id) {
              long x = id;
              void compute(int lap) {
                for (int i = 0; i < 5000; i++) x = x * 31 + i;
                if (lap == 2) { %s }
              }
              void thread() { for (int lap = 0; lap < 3; lap++) { compute(lap); print(id + " " + x); } }
            }

            process Task {
              service run() {}
              void thread() { serve(run); delay(1 ms); serve(run); }
            }

            process Clock { void thread() { for (int i = 0; i < 20000; i++) { delay(1 ns); print(i); } } }

            mapping Main {
              Worker worker[i : 4](id = i);
              Task task[4];
              Clock clock;
              FirstComeFirstServed cpu;
              for (i : 4) {
                map worker[i].compute to task[i].run();
                annotate end(task[i].run) with cpu(1 us);
              }
            }
            """;

    private final Set<Integer> exitStatuses = new TreeSet<>();
    private int networks;
    private int scouted;

    static LongStream seeds() {
        return GeneratedModels.seeds(0, DEFAULT_SEEDS);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aKahnNetworkGivesTheBaselinesResult(long seed) throws IOException {
        RandomKahnNetwork network = RandomKahnNetwork.of(seed);
        Path file = GeneratedModels.save(GeneratedModels.file("kahn", seed), network.text());
        Model model = new Model(file.toString(), network.text(), Map.of()).until(network.until());
        Configuration configuration = onThreads(2 + (int) (seed % 7));

        Observation baseline = GeneratedModels.observedBySeed(model, seed).run(Configuration.BASELINE);

        model.run(configuration, OptionalLong.of(seed)).assertSameAs(baseline, file + " with jitter");
        model.run(configuration).assertSameAs(baseline, file.toString());
        model.measured().run(configuration).assertSameAs(baseline, file + " with its scouts always ahead");
        networks++;
        scouted += model.image(configuration).target() == Image.Target.SCOUTED ? 1 : 0;
        exitStatuses.add(baseline.exitStatus());
        Files.delete(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"while (true) x++;", "while (true) print(x);", "x = x / (lap - 2);", "stop();"})
    void whatAScoutDoesBeyondTheEndOfTheRunDoesNotCount(String code) {
        Model model = new Model("beyond.ortho", BEYOND_THE_END.formatted(code), Map.of());
        Observation baseline = model.run(Configuration.BASELINE);

        Observation seen = model.measured().run(onThreads(2));

        assertEquals(Image.Target.SCOUTED, model.image(onThreads(2)).target());
        assertTrue(baseline.message().contains("4 processes are blocked for ever"), baseline.message());
        seen.assertSameAs(baseline, code);
    }

    @Test
    void aScoutMayPrintMoreInOneStepThanItsTrailHolds() {
        String prints = "for (int i = 0; i < 90000; i++) print(i);";
        String text = BEYOND_THE_END.replace("lap == 2", "lap == 1").formatted(prints);
        Model model = new Model("prints.ortho", text, Map.of());

        Observation baseline = model.run(Configuration.BASELINE);

        model.measured().run(onThreads(2)).assertSameAs(baseline, prints);
    }

    @AfterAll
    void mostNetworksHadScoutsAndEveryKindOfEndingOccurred() {
        if (networks >= DEFAULT_SEEDS) {
            assertTrue(scouted >= networks * 2 / 3, scouted + " of " + networks + " had scouts");
            assertEquals(Set.of(0, 1, 3), exitStatuses);
        }
    }

    private static Configuration onThreads(int threads) {
        return new Configuration(Optimization.FULL, Scheduler.OUT_OF_ORDER, threads);
    }
}
