package dev.ortho.examples.h264;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Result;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For a longer search, set the property {@code ortho.h264.seeds}. */
class DamageTest {
    /** In the sample, a parameter set of each kind comes before every 25 pictures of four slices. */
    private static final int FIRST_SLICE = 3;

    private static final int WIDTH = 352;

    static LongStream seeds() {
        long first = Long.getLong("ortho.h264.firstSeed", 0);
        return LongStream.range(first, first + Long.getLong("ortho.h264.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMutatedStreamEndsNormallyOrIsRefusedInTheModelsWords(long seed) throws IOException {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        byte[] stream = seed % 4 == 0
                ? Arrays.copyOf(Files.readAllBytes(Decoding.SAMPLE), 5_000 + random.nextInt(10_000))
                : RandomStream.of(seed, RandomStream.Variant.PLAIN).bytes();
        List<byte[]> units = Nal.split(stream);
        for (int harm = 1 << random.nextInt(8); harm > 0; harm--) {
            int victim = random.nextInt(units.size());
            byte[] unit = units.get(victim);
            int at = random.nextInt(random.nextBoolean() ? Math.min(unit.length, 12) : unit.length);
            switch (random.nextInt(6)) {
                case 0 -> units.set(victim, Arrays.copyOf(unit, at + 1));
                case 1 ->
                    units.set(victim, units.get(random.nextInt(units.size())).clone());
                case 2 -> Arrays.fill(unit, at, Math.min(unit.length, at + 20), (byte) random.nextInt(256));
                default -> unit[at] ^= (byte) (1 << random.nextInt(8));
            }
        }
        Decoding run = Decoding.of(Nal.join(units));
        if (run.result().status() != Result.Status.COMPLETED) {
            assertEquals(Result.Status.FAILED, run.result().status(), run.messages());
            assertTrue(run.result().message().matches("(?s).*in.264 (uses|is not an H.264) .*"), run.messages());
        }
    }

    @Test
    void aLostSliceIsTakenFromTheFrameBeforeAndTheNextIdrPictureRecovers() throws IOException {
        List<byte[]> units = Nal.split(Files.readAllBytes(Decoding.SAMPLE));
        List<ByteBuffer> whole = Decoding.of(Nal.join(units)).cleanVideo().frames();
        units.remove(FIRST_SLICE + 4 * 10 + 3);
        Decoding run = Decoding.of(Nal.join(units));
        List<ByteBuffer> frames = run.video().frames();

        run.assertSays("88 macroblocks concealed in picture 11");
        assertEquals(whole.subList(0, 10), frames.subList(0, 10));
        assertEquals(whole.get(9).slice(224 * WIDTH, 64 * WIDTH), frames.get(10).slice(224 * WIDTH, 64 * WIDTH));
        assertEquals(whole.subList(25, 50), frames.subList(25, 50));
    }

    @Test
    void lostPicturesLeadingJunkAndAnEarlyEndAreToldOf() throws IOException {
        List<byte[]> units = Nal.split(Arrays.copyOf(Files.readAllBytes(Decoding.SAMPLE), 20_000));
        units.subList(FIRST_SLICE + 4 * 2, FIRST_SLICE + 4 * 4).clear();
        units.add(0, units.get(FIRST_SLICE + 4));
        units.add(0, "junk".getBytes(StandardCharsets.US_ASCII));
        Decoding run = Decoding.of(Nal.join(units));

        run.assertSays("2 frames lost before picture 3");
        run.assertSays("skipped 1 NAL unit that could not be read");
        run.assertSays("concealed in picture " + run.video().frames().size());
    }

    @Test
    void aFileOfTheWrongKindGetsOneClearError() throws IOException {
        assertOneError("is not an H.264 Annex B stream", new byte[0]);
        assertOneError("is not an H.264 Annex B stream", Files.readAllBytes(Path.of("h264", "main.ortho")));
        assertOneError("is a transport stream", Files.readAllBytes(Path.of("pip", "sample.ts")));
        assertOneError("is an MP4 file", "\0\0\0 ftypisom".getBytes(StandardCharsets.US_ASCII));
    }

    private static void assertOneError(String text, byte[] file) throws IOException {
        Decoding run = Decoding.of(file);
        assertEquals(Result.Status.FAILED, run.result().status());
        run.assertSays(text);
        assertFalse(run.messages().contains("warning"), run.messages());
        assertEquals(List.of(), run.videos());
    }
}
