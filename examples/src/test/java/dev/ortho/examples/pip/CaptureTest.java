package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Streams from other encoders and from broadcasts, which lie beside the checkout. */
class CaptureTest {
    private static final Path STREAMS = Path.of("..", "..", "shared", "streams", "mpeg2");

    /** A capture that stops inside a picture has one damaged frame: the one that was coded last. */
    @ParameterizedTest
    @CsvSource({
        "bbb_2500ms.ts, 0x100, 58, -1",
        "sample_h262_mpeg_audio.ts, 0x100, 3, -1",
        "mpeg2_field_encoding.ts, 0x1023, 31, 30",
        "tsduck-test-108.ts, 0x200, 25, 23"
    })
    void theFirstProgramDecodesAsInFfmpeg(String name, int pid, int frames, int damaged) throws IOException {
        byte[] capture = read(name);
        compare(name, capture, capture, pid, frames, damaged);
    }

    @ParameterizedTest
    @CsvSource({"0x201, 30, 28", "0x202, 27, 25", "0x208, 23, 22"})
    void theOtherProgramsOfABroadcastDecodeAsInFfmpeg(int pid, int frames, int damaged) throws IOException {
        byte[] capture = read("tsduck-test-108.ts");
        ByteArrayOutputStream alone = new ByteArrayOutputStream();
        alone.writeBytes(new Multiplex().tables(pid).bytes());
        for (int at = 0; at < capture.length; at += Multiplex.PACKET) {
            if ((ByteBuffer.wrap(capture).getShort(at + 1) & 0x1FFF) == pid) {
                alone.write(capture, at, Multiplex.PACKET);
            }
        }
        compare("tsduck-test-108.ts", capture, alone.toByteArray(), pid, frames, damaged);
    }

    private static void compare(String name, byte[] capture, byte[] input, int pid, int frames, int damaged)
            throws IOException {
        Video peer = Ffmpeg.decode(capture, "-map 0:i:" + pid);
        PipRun run = PipRun.mainPicture(input);
        Video video = run.video();
        assertEquals(frames, video.frames().size());
        double worst = video.assertMatches(peer, Set.of(damaged));
        for (String letter : List.of("F", "I", "A")) {
            assertEquals(peer.field(letter), video.field(letter), "rate, scan and aspect");
        }
        assertEquals(
                damaged < 0 ? 0 : 1,
                run.messages()
                        .lines()
                        .filter(line -> line.contains("concealed"))
                        .count());
        System.out.printf(Locale.ROOT, "%s, PID 0x%x: worst PSNR %.1f dB%n", name, pid, worst);
    }

    private static byte[] read(String name) throws IOException {
        assumeTrue(Files.isDirectory(STREAMS), "the captures are not at " + STREAMS);
        return Files.readAllBytes(STREAMS.resolve(name));
    }
}
