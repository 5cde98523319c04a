package dev.ortho.examples.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CannyTest {
    private static final Example DETECTOR = new Example("canny");

    @TempDir
    Path folder;

    /**
     * A step of c grey levels has a slope of about 0.25 c after smoothing. The disc's contrast fades from 100 to 20, so
     * its right side is found only by following; the square, at 20 all round, must not be found.
     */
    @Test
    void findsAThinClosedOutlineAndIgnoresAFaintOneThatStandsAlone() throws IOException {
        Path input = folder.resolve("in.bmp");
        Path output = folder.resolve("edges.png");
        BufferedImage scene = JpegTest.picture(140, 100, (x, y) -> {
            int disc = Math.hypot(x - 50, y - 50) <= 30 ? 100 - (x - 20) * 80 / 60 : 0;
            int square = Math.abs(x - 115) < 12 && Math.abs(y - 50) < 12 ? 20 : 0;
            return (100 + disc + square) * 0x010101;
        });
        ImageIO.write(scene, "bmp", input.toFile());

        List<String> lines = DETECTOR.lines("input=" + input, "output=" + output);

        BufferedImage edges = ImageIO.read(output.toFile());
        boolean[] sectors = new boolean[60];
        int count = 0;
        for (int at = 0; at < 140 * 100; at++) {
            int x = at % 140 - 50;
            int y = at / 140 - 50;
            if (edges.getRaster().getSample(at % 140, at / 140, 0) > 0) {
                assertEquals(30, Math.hypot(x, y), 1.5);
                sectors[(int) (Math.toDegrees(Math.atan2(y, x)) + 360) % 360 / 6] = true;
                count++;
            }
        }
        for (boolean found : sectors) {
            assertTrue(found);
        }
        assertTrue(count <= 8 * 30, count + " pixels are more than a line of one pixel needs");
        assertEquals(List.of("frame 0: " + count + " edge pixels"), lines);
    }

    /** There are more bands than rows, so some are empty and the others lower than the filter. */
    @Test
    void theNumberOfBandsChangesNothing() {
        String output = "output=" + folder.resolve("edges.png");

        assertEquals(
                DETECTOR.lines(output, "width=64", "height=18", "low=0", "high=0.2", "bands=1"),
                DETECTOR.linesOnAnyScheduler(output, "width=64", "height=18", "low=0", "high=0.2", "bands=20"));
    }
}
