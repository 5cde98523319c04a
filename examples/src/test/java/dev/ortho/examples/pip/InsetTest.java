package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InsetTest {
    private static final int MAIN = 0x100;
    private static final int INSET = 0x101;

    /** How many frames the synchronizer keeps of either program. */
    private static final int SKEW = 16;

    private record Window(int x, int y, int width, int height) {}

    /** By the documented script, on a 640x360 screen with a margin of 16, for an inset of 352x288. */
    @Test
    void theInsetFollowsTheScriptInSizePlaceAndQuality() throws IOException {
        byte[] sample = PipRun.sample();
        Video video = PipRun.withInset(sample).cleanVideo();
        Video main = PipRun.mainPicture(sample).cleanVideo();
        main.assertMatches(Ffmpeg.decode(sample));
        assertEquals(main.frames().size(), video.frames().size());

        assertInset(video, main, 19, new Window(478, 16, 146, 118), "scale=146:118:flags=area");
        assertInset(video, main, 20, new Window(404, 164, 220, 180), "scale=220:180:flags=area");
        String nearest = "geq='p(floor((X+0.5)*W/110),floor((Y+0.5)*H/90))',crop=110:90:0:0";
        assertInset(video, main, 40, new Window(16, 254, 110, 90), nearest);
        String bilinear = "geq='p((X+0.5)*W/198-0.5,(Y+0.5)*H/162-0.5)',crop=198:162:0:0";
        assertInset(video, main, 60, new Window(16, 16, 198, 162), bilinear);
    }

    private static void assertInset(Video video, Video main, int frame, Window window, String filter)
            throws IOException {
        Video peer = Ffmpeg.decode(PipRun.sample(), "-map 0:v:1 -vf select='eq(n," + frame + ")'," + filter);
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        for (int y = 0; y < video.height(); y++) {
            for (int x = 0; x < video.width(); x++) {
                int outside = Math.max(
                        Math.max(window.x - x, x + 1 - window.x - window.width),
                        Math.max(window.y - y, y + 1 - window.y - window.height));
                if (outside <= 0) {
                    shown.write(video.luma(frame, x, y));
                } else {
                    assertEquals(outside <= 2 ? 235 : main.luma(frame, x, y), video.luma(frame, x, y));
                }
            }
        }
        double psnr =
                Video.psnr(shown.toByteArray(), Arrays.copyOf(peer.frames().get(0), shown.size()));
        assertTrue(psnr > 45, "the inset of frame " + frame + " has a PSNR of " + psnr + " dB");
    }

    @Test
    void withOneProgramThereIsNoInset() throws IOException {
        byte[] video = Ffmpeg.encode("testsrc2=s=176x144:d=1", "-bf 2");
        PipRun.withInset(Multiplex.of(video)).cleanVideo().assertMatches(Ffmpeg.decode(video));
    }

    @ParameterizedTest
    @CsvSource({"25, 25, 1", "25, 25, 10", "25, 50, 1", "50, 25, 4", "24, 60, 2"})
    void eachFrameShowsTheInsetFrameThatIsDue(int mainRate, int insetRate, int burst) throws IOException {
        List<byte[]> main = black(mainRate, 60);
        List<byte[]> inset = counter(insetRate, 60 * insetRate / mainRate);
        Multiplex multiplex = new Multiplex().tables(MAIN, INSET);
        for (int i = 0; i < main.size(); i += burst) {
            multiplex.video(MAIN, main.subList(i, i + burst));
            multiplex.video(INSET, inset.subList(i * insetRate / mainRate, (i + burst) * insetRate / mainRate));
        }
        List<Integer> due = IntStream.range(0, 60)
                .map(i -> i * insetRate / mainRate)
                .boxed()
                .toList();
        assertEquals(due, shownCounts(multiplex));
    }

    @Test
    void anInsetThatEndsEarlyStandsStill() throws IOException {
        List<Integer> shown = insetFirst(10, 300);
        assertEquals(300, shown.size());
        assertEquals(List.of(0, 1, 2, 3, 4), shown.subList(0, 5));
        assertEquals(1, Set.copyOf(shown.subList(10, 300 - 2 * SKEW)).size());
        assertEquals(9, shown.get(299));
    }

    @Test
    void anInsetThatComesAfterAllOfTheMainProgramShowsOnlyAtTheEnd() throws IOException {
        List<Integer> shown = shownCounts(
                new Multiplex().tables(MAIN, INSET).video(MAIN, black(25, 300)).video(INSET, counter(25, 150)));
        assertEquals(300, shown.size());
        assertEquals(Set.of(-1), Set.copyOf(shown.subList(0, 300 - 2 * SKEW)));
        assertTrue(shown.get(299) >= 0);
    }

    @Test
    void anInsetThatComesBeforeAllOfTheMainProgramSkipsAhead() throws IOException {
        List<Integer> shown = insetFirst(150, 60);
        assertEquals(60, shown.size());
        assertTrue(shown.get(0) >= 150 - 2 * SKEW);
        assertEquals(149, shown.get(59));
    }

    /** What is shown when all of the inset comes before any of the main program. */
    private static List<Integer> insetFirst(int insetFrames, int mainFrames) throws IOException {
        return shownCounts(new Multiplex()
                .tables(MAIN, INSET)
                .video(INSET, counter(25, insetFrames))
                .video(MAIN, black(25, mainFrames)));
    }

    private static List<byte[]> black(int rate, int frames) throws IOException {
        return Multiplex.pictures(Ffmpeg.encode("color=black:s=96x96:r=" + rate, "-bf 2 -frames:v " + frames));
    }

    /** Frame n is flat, with a luma of 40 + n. */
    private static List<byte[]> counter(int rate, int frames) throws IOException {
        return Multiplex.pictures(Ffmpeg.encode(
                "color=s=32x32:r=" + rate + ",format=yuv420p,geq=40+N:128:128", "-g 1 -frames:v " + frames));
    }

    /** For each output frame, the number of the counter frame in its inset, or -1. */
    private static List<Integer> shownCounts(Multiplex multiplex) throws IOException {
        Video video = PipRun.withInset(multiplex.bytes()).cleanVideo();
        return IntStream.range(0, video.frames().size())
                .mapToObj(frame -> IntStream.range(0, 96 * 96)
                        .map(i -> video.luma(frame, i % 96, i / 96))
                        .filter(luma -> luma >= 40 && luma < 235)
                        .map(luma -> luma - 40)
                        .max()
                        .orElse(-1))
                .toList();
    }
}
