package dev.ortho.examples.pip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The coding tools that neither ffmpeg's encoder nor the captures have. */
class RandomStreamTest {
    @ParameterizedTest
    @CsvSource({"1, 0", "2, 1", "3, 0.5", "4, 0.5"})
    void everyPredictionModeDecodesAsInFfmpeg(long seed, double fieldPictures) throws IOException {
        byte[] video = RandomStream.write(seed, fieldPictures);
        Video peer = Ffmpeg.decode(video, "-xerror");
        assertEquals(RandomStream.FRAMES, peer.frames().size());

        double worst = PipRun.mainPicture(Multiplex.of(video)).cleanVideo().assertMatches(peer, Set.of());

        // One wrong macroblock among a thousand could hide above 50 dB.
        assertTrue(worst > 60, "the worst PSNR is " + worst + " dB");
    }
}
