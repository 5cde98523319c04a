package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For a longer search, set the property {@code ortho.pip.seeds}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MutationTest {
    private static final int MAIN = 0x100;
    private static final int INSET = 0x101;
    private static final int SAMPLE_PACKETS = 400;

    private int runs;
    private int concealing;

    static LongStream seeds() {
        long first = Long.getLong("ortho.pip.firstSeed", 0);
        return LongStream.range(first, first + Long.getLong("ortho.pip.seeds", 4));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMutatedStreamEndsNormallyOrIsRefusedInTheModelsWords(long seed) throws IOException {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        byte[] stream = seed % 3 == 0
                ? Arrays.copyOf(PipRun.sample(), SAMPLE_PACKETS * Multiplex.PACKET)
                : new Multiplex()
                        .tables(MAIN, INSET)
                        .video(MAIN, pictures(random))
                        .video(INSET, pictures(random))
                        .bytes();
        List<byte[]> packets = IntStream.range(0, stream.length / Multiplex.PACKET)
                .mapToObj(i -> Arrays.copyOfRange(stream, i * Multiplex.PACKET, (i + 1) * Multiplex.PACKET))
                .collect(Collectors.toCollection(ArrayList::new));
        if (seed % 3 != 1) {
            harm(packets, random);
        }

        PipRun run = PipRun.withInset(join(packets));

        runs++;
        concealing += run.file().isPresent() && run.messages().contains("concealed") ? 1 : 0;
        if (run.result().status() != Result.Status.COMPLETED) {
            assertEquals(Result.Status.FAILED, run.result().status(), run.messages());
            assertTrue(
                    run.result().message().lines().findFirst().orElseThrow().matches(".*in\\.ts (has no|is not) .*"),
                    run.messages());
        }
    }

    /** Streams that were all refused at once, or all unharmed, would show little. */
    @AfterAll
    void manyStreamsReachTheDecodersWithTheirDamage() {
        assertTrue(concealing >= runs / 2, concealing + " of " + runs);
    }

    /** The damage is to headers and slices, so it gets past the transport layer. */
    private static List<byte[]> pictures(Random random) throws IOException {
        byte[] video = RandomStream.write(random.nextLong(), random.nextDouble());
        List<byte[]> units = new ArrayList<>();
        int start = 0;
        for (int at = 1; at + 3 < video.length; at++) {
            if (video[at] == 0 && video[at + 1] == 0 && video[at + 2] == 1) {
                units.add(Arrays.copyOfRange(video, start, at));
                start = at;
            }
        }
        harm(units, random);
        return Multiplex.pictures(join(units));
    }

    /** The headers of a sequence or a multiplex are few and come first, and every unit has its own at its start. */
    private static void harm(List<byte[]> units, Random random) {
        for (int count = 1 << random.nextInt(8); count > 0; count--) {
            int victim = random.nextInt(random.nextInt(2 * count) == 0 ? 6 : units.size());
            byte[] unit = units.get(victim);
            int at = random.nextInt(random.nextBoolean() ? Math.min(unit.length, 12) : unit.length);
            byte[] other = units.get(random.nextInt(random.nextBoolean() ? 6 : units.size()))
                    .clone();
            switch (random.nextInt(8)) {
                case 0 -> units.set(victim, Arrays.copyOf(unit, at + 1));
                case 1 -> units.set(victim, other);
                case 2 -> units.add(victim, other);
                case 3 -> Arrays.fill(unit, at, Math.min(unit.length, at + 20), (byte) random.nextInt(-1, 2));
                case 4 -> unit[at] = (byte) random.nextInt();
                default -> unit[at] ^= (byte) (1 << random.nextInt(8));
            }
        }
    }

    private static byte[] join(List<byte[]> parts) {
        return Multiplex.join(parts.toArray(byte[][]::new));
    }
}
