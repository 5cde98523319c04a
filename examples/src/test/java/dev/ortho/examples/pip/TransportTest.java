package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.simulator.Result;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportTest {
    private static final int PID = 0x100;

    private static byte[] video;
    private static List<byte[]> pictures;
    private static Video expected;

    @BeforeAll
    static void encode() throws IOException {
        video = Ffmpeg.encode("testsrc2=s=176x144:d=1", "-q:v 2 -bf 2");
        pictures = Multiplex.pictures(video);
        expected = Ffmpeg.decode(video);
    }

    @ParameterizedTest
    @CsvSource({"4, 0", "0, 16"})
    void packetsMayHaveATimeCodeOrParity(int before, int after) throws IOException {
        byte[] timeCode = new byte[before];
        Arrays.fill(timeCode, 0, before / 4, (byte) 0x47);
        Arrays.fill(timeCode, before / 4, before, (byte) 0x11);
        byte[] stream = eachPacket(packet -> Multiplex.join(timeCode, packet, new byte[after]));
        PipRun.mainPicture(stream).cleanVideo().assertMatches(expected);
    }

    @Test
    void aRepeatedPacketCountsOnce() throws IOException {
        byte[] stream = eachPacket(packet -> packet[2] == 0 ? Multiplex.join(packet, packet) : packet);
        PipRun.mainPicture(stream).cleanVideo().assertMatches(expected);
    }

    @Test
    void junkBeforeBetweenAndAfterThePacketsIsSkippedWithAWarning() throws IOException {
        byte[] stream = Multiplex.of(video);
        byte[] junk = new byte[60_001];
        new Random(1).nextBytes(junk);
        int middle = 100 * Multiplex.PACKET;
        PipRun run = PipRun.mainPicture(Multiplex.join(
                junk,
                Arrays.copyOf(stream, middle),
                junk,
                Arrays.copyOfRange(stream, middle, stream.length),
                Arrays.copyOf(stream, 100)));

        run.video().assertMatches(expected);
        long skipped = Pattern.compile("skipped (\\d+) bytes")
                .matcher(run.messages())
                .results()
                .mapToLong(match -> Long.parseLong(match.group(1)))
                .sum();
        assertEquals(2L * junk.length + 100, skipped);
    }

    @Test
    void packetsThatComeBeforeTheTablesAreKept() throws IOException {
        byte[] stream = new Multiplex()
                .video(PID, pictures)
                .map(1, Multiplex.MPEG2_VIDEO, PID)
                .association(1)
                .bytes();
        PipRun.mainPicture(stream).cleanVideo().assertMatches(expected);
    }

    @Test
    void theMainPictureIsTheFirstMpeg2VideoInProgramOrder() throws IOException {
        List<byte[]> other = Multiplex.pictures(Ffmpeg.encode("smptebars=s=64x48:d=0.2", ""));
        byte[] stream = new Multiplex()
                .association(0, 9, 7, 3)
                .map(3, Multiplex.MPEG2_VIDEO, 0x50)
                .video(0x50, other)
                .video(PID, pictures)
                .map(9, Multiplex.H264_VIDEO, 0x40)
                .map(7, Multiplex.MPEG2_VIDEO, PID)
                .bytes();
        PipRun.mainPicture(stream).cleanVideo().assertMatches(expected);
    }

    @Test
    void aProgramWhoseTableNeverComesIsPassedOver() throws IOException {
        byte[] stream = new Multiplex()
                .association(1, 2)
                .map(2, Multiplex.MPEG2_VIDEO, PID)
                .video(PID, pictures)
                .bytes();
        PipRun.mainPicture(stream).cleanVideo().assertMatches(expected);
    }

    @Test
    void theWaitForTheTablesIsBounded() throws IOException {
        List<byte[]> ballast = List.of(new byte[25_000_000]);
        byte[] oneMissing = new Multiplex()
                .association(1, 2)
                .map(2, Multiplex.MPEG2_VIDEO, PID)
                .video(PID, pictures)
                .video(0x300, ballast)
                .bytes();
        PipRun.mainPicture(oneMissing).cleanVideo().assertMatches(expected);

        PipRun allLate = PipRun.mainPicture(new Multiplex()
                .video(0x300, ballast)
                .video(PID, pictures)
                .tables(PID)
                .bytes());
        allLate.video().assertMatches(expected);
        allLate.assertSays("skipped " + 65_536 * Multiplex.PACKET + " bytes");
    }

    @Test
    void aProgramIsFollowedToANewPid() throws IOException {
        byte[] stream = new Multiplex()
                .tables(PID)
                .video(PID, pictures.subList(0, 10))
                .tables(0x200)
                .video(0x200, pictures.subList(10, pictures.size()))
                .bytes();
        PipRun.mainPicture(stream).cleanVideo().assertMatches(expected);
    }

    @Test
    void aFileOfAnotherKindGetsOneError() throws IOException {
        for (byte[] file : List.of(new byte[0], video, Ffmpeg.run("-f lavfi -i testsrc2=d=0.2 -f yuv4mpegpipe"))) {
            assertRefused(file, 0, "in.ts is not an MPEG transport stream");
        }
    }

    @Test
    void aStreamWithoutMpeg2VideoGetsOneError() throws IOException {
        assertRefused(Ffmpeg.run("-f lavfi -i sine=d=1 -f mpegts"), 0, "in.ts has no program with MPEG-2 video");
        assertRefused(new Multiplex().video(PID, pictures).bytes(), 0, "in.ts has no program association table");
    }

    @ParameterizedTest
    @CsvSource({"-c:v mpeg1video, MPEG-1", "-c:v mpeg2video -pix_fmt yuv422p, not 4:2:0"})
    void videoOutsideTheProfileIsRefusedWithTheReason(String options, String reason) throws IOException {
        byte[] stream = Ffmpeg.run("-f lavfi -i testsrc2=s=64x48:d=2 " + options + " -f mpegts");
        assertRefused(stream, 1, "in.ts has no MPEG-2 picture that can be decoded")
                .assertSays(reason);
    }

    private static PipRun assertRefused(byte[] file, int warnings, String error) throws IOException {
        PipRun run = PipRun.withInset(file);
        assertEquals(Result.Status.FAILED, run.result().status());
        run.assertSays(error);
        assertEquals(
                warnings,
                run.messages()
                        .lines()
                        .filter(line -> line.startsWith("warning:"))
                        .count());
        assertEquals(1, run.result().message().lines().count(), run.result().message());
        assertTrue(run.file().isEmpty(), "no output file is made");
        return run;
    }

    private static byte[] eachPacket(UnaryOperator<byte[]> change) {
        byte[] stream = Multiplex.of(video);
        return Multiplex.join(IntStream.range(0, stream.length / Multiplex.PACKET)
                .mapToObj(i -> Arrays.copyOfRange(stream, i * Multiplex.PACKET, (i + 1) * Multiplex.PACKET))
                .map(change)
                .toArray(byte[][]::new));
    }
}
