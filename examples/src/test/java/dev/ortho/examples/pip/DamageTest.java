package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    private static final int GROUP = 10;

    /** Three closed groups of an I picture and then P pictures, so damage ends with its group. */
    private static byte[] groups() throws IOException {
        return Ffmpeg.encode("testsrc2=s=176x144:d=1.2", "-q:v 2 -sc_threshold 1000000000 -g " + GROUP);
    }

    @Test
    void lostPacketsCostOnlyTheRestOfTheirGroup() throws IOException {
        byte[] video = groups();
        List<byte[]> pictures = Multiplex.pictures(video);
        byte[] stream = Multiplex.of(video);
        int gap = new Multiplex()
                        .tables(0x100)
                        .video(0x100, pictures.subList(0, GROUP))
                        .bytes()
                        .length
                + 10 * Multiplex.PACKET;
        PipRun run = PipRun.mainPicture(Multiplex.join(
                Arrays.copyOf(stream, gap), Arrays.copyOfRange(stream, gap + 3 * Multiplex.PACKET, stream.length)));

        Video peer = Ffmpeg.decode(video);
        run.video()
                .assertMatches(
                        peer,
                        Set.copyOf(IntStream.range(GROUP, 2 * GROUP).boxed().toList()));
        run.assertSays("warning: main picture: packets of PID 0x0100 were lost");
        run.assertSays("warning: main picture: picture 11: concealed");
        assertTrue(Video.psnr(run.video().frames().get(GROUP), peer.frames().get(GROUP)) > 25, "it is concealed");
    }

    @Test
    void aTruncatedEndCostsOnlyItsFrame() throws IOException {
        byte[] video = groups();
        byte[] stream = Multiplex.of(video);
        PipRun run = PipRun.mainPicture(Arrays.copyOf(stream, stream.length - 500));

        run.video().assertMatches(Ffmpeg.decode(video), Set.of(3 * GROUP - 1));
        run.assertSays("picture 30: concealed");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void aLostFieldIsConcealedAndTheLaterFieldsStillPairUp(int lost) throws IOException {
        byte[] video = RandomStream.write(5, 1);
        List<byte[]> fields = new ArrayList<>(Multiplex.pictures(video));
        fields.remove(lost);
        PipRun run = PipRun.mainPicture(
                new Multiplex().tables(0x100).video(0x100, fields).bytes());

        // The third frame coded is a B frame, and the second shown.
        run.video().assertMatches(Ffmpeg.decode(video), Set.of(1));
        run.assertSays("concealed 576 of 576 macroblocks");
    }

    /** Each stream has hundreds of faults, in the headers as well as in the slices, and then an intact part. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void decodingRecoversFromAnyDamage(long seed) throws IOException {
        Random random = new Random(seed);
        byte[] intact = groups();
        List<byte[]> pictures = new ArrayList<>(Multiplex.pictures(intact));
        List<byte[]> victims = new ArrayList<>(Multiplex.pictures(RandomStream.write(seed, 0.5)));
        for (int i = 0; i < 4; i++) {
            victims.addAll(pictures);
        }
        for (byte[] victim : victims) {
            pictures.add(flip(flip(victim, random, 1, 40), random, 1 + victim.length / 2000, victim.length));
        }
        Multiplex multiplex =
                new Multiplex().tables(0x100, 0x101).video(0x100, pictures).video(0x101, pictures);
        int damagedSize = multiplex.bytes().length;
        byte[] stream = multiplex
                .tables(0x100, 0x101)
                .video(0x100, Multiplex.pictures(intact))
                .bytes();
        for (int i = 0; i < 100; i++) {
            int packet = random.nextInt(damagedSize / 8, damagedSize - 2000) / Multiplex.PACKET;
            stream[packet * Multiplex.PACKET + random.nextInt(6)] = (byte) random.nextInt();
        }

        PipRun.withInset(stream).assertSays("warning: inset: picture");
        List<byte[]> frames = PipRun.mainPicture(stream).video().frames();
        new Video(List.of(), 176, 144, frames.subList(frames.size() - 3 * GROUP, frames.size()))
                .assertMatches(Ffmpeg.decode(intact));
    }

    private static byte[] flip(byte[] data, Random random, int count, int within) {
        byte[] damaged = data.clone();
        for (int i = 0; i < count; i++) {
            int at = random.nextInt(Math.min(within, data.length));
            damaged[at] = (byte) (damaged[at] ^ (1 << random.nextInt(8)));
        }
        return damaged;
    }
}
