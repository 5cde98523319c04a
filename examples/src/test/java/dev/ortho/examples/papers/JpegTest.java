package dev.ortho.examples.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ortho.examples.pip.Ffmpeg;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import javax.imageio.plugins.jpeg.JPEGQTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JpegTest {
    private static final Example ENCODER = new Example("jpeg");

    @TempDir
    Path folder;

    /** Noise needs the long codes and byte stuffing, and black beside white the largest differences. */
    @Test
    void imageIoGetsAHardPictureBackAtTheHighestQuality() throws IOException {
        Random random = new Random(1);
        BufferedImage original = picture(61, 35, (x, y) -> y < 8 ? -(x / 8 % 2) : random.nextInt());

        BufferedImage decoded = ImageIO.read(encode(original, 100).toFile());

        assertEquals(List.of(61, 35), List.of(decoded.getWidth(), decoded.getHeight()));
        assertTrue(psnr(original, decoded) > 48, psnr(original, decoded) + " dB");
    }

    /** The checkered ripple lies at the end of the scan, after runs of more than 16 zeros. */
    @Test
    void ffmpegGetsAPictureAsGoodAsImageIoEncodesAtTheSameQuality() throws IOException {
        BufferedImage original = picture(99, 50, (x, y) -> x * 0x20000 + y * 0x400 + 90 + (x + y) % 2 * 0x181818);

        Path file = encode(original, 75);

        byte[] rgb = Ffmpeg.run(List.of("-i", "in", "-f", "rawvideo", "-pix_fmt", "rgb24"), Files.readAllBytes(file));
        assertEquals(3 * 99 * 50, rgb.length);
        BufferedImage decoded = picture(99, 50, (x, y) -> {
            int at = 3 * (99 * y + x);
            return (rgb[at] & 0xFF) << 16 | (rgb[at + 1] & 0xFF) << 8 | (rgb[at + 2] & 0xFF);
        });
        Path peer = folder.resolve("peer.jpg");
        ImageIO.write(original, "jpeg", peer.toFile());
        double peerPsnr = psnr(original, ImageIO.read(peer.toFile()));
        assertTrue(psnr(original, decoded) > peerPsnr - 0.2, psnr(original, decoded) + " dB against " + peerPsnr);
    }

    @Test
    void theFileHasTheStandardsTablesAndThePrintedChecksum() throws IOException {
        Path file = folder.resolve("card.jpg");

        List<String> lines = ENCODER.linesOnAnyScheduler("output=" + file, "width=40", "height=90", "quality=50");

        byte[] bytes = Files.readAllBytes(file);
        CRC32 crc = new CRC32();
        crc.update(bytes);
        assertEquals(List.of("%s bytes, CRC-32 %08x".formatted(bytes.length, crc.getValue())), lines);
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        for (JPEGHuffmanTable table : List.of(
                JPEGHuffmanTable.StdDCLuminance,
                JPEGHuffmanTable.StdDCChrominance,
                JPEGHuffmanTable.StdACLuminance,
                JPEGHuffmanTable.StdACChrominance)) {
            assertTrue(text.contains(text(Arrays.copyOf(table.getLengths(), 16)) + text(table.getValues())));
        }
        for (JPEGQTable table : List.of(JPEGQTable.K1Luminance, JPEGQTable.K2Chrominance)) {
            assertTrue(text.contains(text(zigzag(table.getTable()))), table.toString());
        }
    }

    @Test
    void anInputThatIsNoWholeBitmapIsRefused() throws IOException {
        Path input = folder.resolve("in.bmp");
        ImageIO.write(picture(9, 9, (x, y) -> x), "bmp", input.toFile());
        Files.write(input, Arrays.copyOf(Files.readAllBytes(input), 100));
        assertTrue(ENCODER.failure("input=" + input).contains("ends before its last pixel"));

        ImageIO.write(picture(9, 9, (x, y) -> x), "png", input.toFile());
        assertTrue(ENCODER.failure("input=" + input).contains("is not a BMP file"));
    }

    static BufferedImage picture(int width, int height, IntBinaryOperator colour) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int at = 0; at < width * height; at++) {
            image.setRGB(at % width, at / width, colour.applyAsInt(at % width, at / width));
        }
        return image;
    }

    private Path encode(BufferedImage image, int quality) throws IOException {
        Path input = folder.resolve("in.bmp");
        Path output = folder.resolve("out.jpg");
        ImageIO.write(image, "bmp", input.toFile());
        ENCODER.lines("input=" + input, "output=" + output, "quality=" + quality);
        return output;
    }

    private static double psnr(BufferedImage a, BufferedImage b) {
        int width = a.getWidth();
        double squares = 0;
        for (int at = 0; at < width * a.getHeight(); at++) {
            for (int shift = 0; shift < 24; shift += 8) {
                int one = a.getRGB(at % width, at / width) >> shift & 0xFF;
                squares += Math.pow(one - (b.getRGB(at % width, at / width) >> shift & 0xFF), 2);
            }
        }
        return 10 * Math.log10(255.0 * 255 * 3 * width * a.getHeight() / squares);
    }

    private static short[] zigzag(int[] block) {
        Integer[] places = new Integer[64];
        Arrays.setAll(places, i -> i);
        Arrays.sort(
                places,
                Comparator.<Integer>comparingInt(i -> i / 8 + i % 8)
                        .thenComparingInt(i -> (i / 8 + i % 8) % 2 == 1 ? i / 8 : i % 8));
        short[] scanned = new short[64];
        for (int i = 0; i < 64; i++) {
            scanned[i] = (short) block[places[i]];
        }
        return scanned;
    }

    private static String text(short[] values) {
        StringBuilder text = new StringBuilder();
        for (short value : values) {
            text.append((char) value);
        }
        return text.toString();
    }
}
