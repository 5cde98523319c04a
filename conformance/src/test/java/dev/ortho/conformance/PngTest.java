package dev.ortho.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The JDK's PNG reader and zlib are the peers. */
class PngTest {
    private static final int WIDTH = 37;
    private static final int HEIGHT = 41;

    @TempDir
    private Path folder;

    @Test
    void rgbAndGreyPicturesReadBackExactlyFromNumberedFiles() throws IOException {
        byte[] samples = texture();

        Observation seen = pictures(samples, """
                out.write(RgbImage(width = 37, height = 41, pixels = data));
                out.write(GreyImage(width = 3 * 37, height = 41, pixels = data));""").runEverywhere();

        assertArrayEquals(samples, pixels(seen.file("0.png"), WIDTH, 3));
        assertArrayEquals(samples, pixels(seen.file("1.png"), 3 * WIDTH, 1));
    }

    @Test
    void aSubsampledPictureIsConvertedByBt601() throws IOException {
        byte[] samples = texture();
        int chromaWidth = 19;

        Observation seen = pictures(samples, """
                out.write(Image(width = 37, height = 41, y = slice(data, 0, 37 * 41),
                    cb = slice(data, 2000, 19 * 21), cr = slice(data, 3000, 19 * 21)));""").run(Configuration.OPTIMIZED);

        byte[] rgb = pixels(seen.file("0.png"), WIDTH, 3);
        for (int at = 0; at < WIDTH * HEIGHT; at++) {
            int chromaAt = at / WIDTH / 2 * chromaWidth + at % WIDTH / 2;
            double y = ((samples[at] & 0xFF) - 16) / 219.0;
            double blue = y + 1.772 * ((samples[2000 + chromaAt] & 0xFF) - 128) / 224;
            double red = y + 1.402 * ((samples[3000 + chromaAt] & 0xFF) - 128) / 224;
            double[] expected = {red, (y - 0.299 * red - 0.114 * blue) / 0.587, blue};
            for (int channel = 0; channel < 3; channel++) {
                assertEquals(255 * Math.max(0, Math.min(1, expected[channel])), rgb[3 * at + channel] & 0xFF, 0.51);
            }
        }
    }

    static List<Named<byte[]>> data() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        byte[] noise = new byte[100_000];
        random.nextBytes(noise);
        byte[] farRepeat = new byte[3 * 32768];
        byte[] skewed = new byte[200_000];
        for (int i = 0; i < farRepeat.length; i++) {
            farRepeat[i] = noise[i % 32768];
        }
        for (int i = 0; i < skewed.length; i++) {
            skewed[i] =
                    i % 2 == 0 ? (byte) Long.numberOfTrailingZeros(random.nextLong()) : (byte) random.nextInt(128, 256);
        }
        return List.of(
                Named.of("nothing", new byte[0]),
                Named.of("one byte", new byte[] {-1}),
                Named.of("zeros", new byte[100_000]),
                Named.of("noise", noise),
                Named.of("a repeat at the longest distance", farRepeat),
                Named.of("symbols of very unequal frequency", skewed),
                Named.of("text", Files.readAllBytes(Path.of("src/test/models/reference/network-1.ortho"))));
    }

    @ParameterizedTest
    @MethodSource("data")
    void compressedDataInflatesToItselfAndIsAboutAsSmallAsZlibs(byte[] data) throws IOException {
        Observation seen = withData(data)
                .writing("OutputFile", "ByteSink", "packed")
                .thread(load(data) + "byte[] packed = compress(data); out.write(packed, 0, packed.length);")
                .run(Configuration.OPTIMIZED);

        byte[] packed = seen.file("packed");
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            assertArrayEquals(data, in.readAllBytes());
        }
        ByteArrayOutputStream peer = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(peer)) {
            out.write(data);
        }
        assertTrue(packed.length <= peer.size() * 1.1 + 8, packed.length + " bytes against zlib's " + peer.size());
    }

    private Model pictures(byte[] samples, String statements) throws IOException {
        return withData(samples).writing("PngFile", "ImageSink", "%d.png").thread(load(samples) + statements);
    }

    private FileModel withData(byte[] data) throws IOException {
        return new FileModel(folder).reading("InputFile", "ByteSource", data);
    }

    private static String load(byte[] data) {
        return "byte[] data = new byte[%d]; in.read(ref data, 0, data.length);\n".formatted(data.length);
    }

    /** Bands of different character, so that each filter is the best for some row. */
    private static byte[] texture() {
        SplittableRandom random = new SplittableRandom(3);
        int stride = 3 * WIDTH;
        byte[] samples = new byte[stride * HEIGHT];
        for (int at = 0; at < samples.length; at++) {
            int x = at % stride;
            int y = at / stride;
            samples[at] = (byte)
                    switch (y / 8) {
                        case 0 -> random.nextInt(256);
                        case 1 -> x * x * 7;
                        case 2 -> y * y * 29 + x;
                        case 3 -> (x % 13 < 6 ? 40 : 0) + (y % 2) * 90 + x / 9;
                        default -> 128 + random.nextInt(24);
                    };
        }
        return samples;
    }

    private static byte[] pixels(byte[] png, int width, int channels) throws IOException {
        assertChunksHaveTheirChecksums(png);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        assertEquals(
                List.of(width, HEIGHT, channels),
                List.of(image.getWidth(), image.getHeight(), image.getRaster().getNumBands()));
        return (byte[]) image.getRaster().getDataElements(0, 0, width, HEIGHT, null);
    }

    /** ImageIO does not look at them. */
    private static void assertChunksHaveTheirChecksums(byte[] png) {
        ByteBuffer bytes = ByteBuffer.wrap(png);
        for (int at = 8; at < png.length; at += 12 + bytes.getInt(at)) {
            CRC32 crc = new CRC32();
            crc.update(png, at + 4, 4 + bytes.getInt(at));
            assertEquals((int) crc.getValue(), bytes.getInt(at + 8 + bytes.getInt(at)));
        }
    }
}
