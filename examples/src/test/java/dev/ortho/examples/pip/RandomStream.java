package dev.ortho.examples.pip;

import java.io.IOException;
import java.util.Random;

/**
 * Writes a valid interlaced stream whose every choice is random. It has what ffmpeg cannot encode: field pictures of
 * each type, 16x8 and dual-prime prediction, concealment vectors, and matrices that change from picture to picture.
 */
final class RandomStream {
    static final int COLUMNS = 48;
    static final int ROWS = 24;
    static final int FRAME = 3;

    /** The frame types in coded order, and the place of each in display order. */
    private static final String TYPES = "IPBBPPBIBPP";

    private static final int[] DISPLAY_ORDER = {0, 3, 1, 2, 4, 6, 5, 8, 7, 9, 10};
    static final int FRAMES = TYPES.length();

    /** The fields of a picture's headers that its slices depend on. */
    record Coding(
            char type,
            int structure,
            int rangeAcross,
            int rangeDown,
            int dcPrecision,
            boolean concealment,
            boolean nonLinear,
            boolean tableOne) {}

    private final BitWriter bits = new BitWriter();
    private final CodeTables tables = new CodeTables();
    private final Random random;

    private RandomStream(long seed) throws IOException {
        random = new Random(seed);
    }

    /** Frames are coded as two fields with the given probability. */
    static byte[] write(long seed, double fieldPictures) throws IOException {
        RandomStream stream = new RandomStream(seed);
        stream.sequenceHeader();
        for (int i = 0; i < FRAMES; i++) {
            stream.frame(TYPES.charAt(i), DISPLAY_ORDER[i], stream.random.nextDouble() < fieldPictures);
        }
        return stream.bits.startCode(0xB7).bytes();
    }

    private void sequenceHeader() {
        bits.startCode(0xB3).put(16 * COLUMNS, 12).put(16 * ROWS, 12).put(1, 4).put(3, 4);
        bits.put(20000, 18).flag(true).put(112, 10).put(0, 3);
        bits.startCode(0xB5)
                .put(1, 4)
                .put(0x44, 8)
                .flag(false)
                .put(1, 2)
                .put(0, 16)
                .flag(true)
                .put(0, 16);
        bits.startCode(0xB8).put(1 << 12, 25).flag(true).flag(false);
    }

    private void frame(char type, int place, boolean asFields) {
        if (!asFields) {
            picture(type, place, FRAME);
            return;
        }
        int first = 1 + random.nextInt(2);
        picture(type, place, first);
        picture(type == 'I' && place > 0 ? 'P' : type, place, 3 - first);
    }

    private void picture(char type, int place, int structure) {
        Coding coding = new Coding(
                type,
                structure,
                1 + random.nextInt(3),
                1 + random.nextInt(2),
                random.nextInt(4),
                random.nextBoolean(),
                random.nextBoolean(),
                random.nextBoolean());
        int directions = "IPB".indexOf(type);
        bits.startCode(0)
                .put(place, 10)
                .put(directions + 1, 3)
                .put(0xFFFF, 16)
                .put(0x77, 4 * directions)
                .flag(false);
        bits.startCode(0xB5).put(8, 4);
        for (int direction = 0; direction < 2; direction++) {
            boolean used = direction < directions || (direction == 0 && coding.concealment());
            bits.put(used ? coding.rangeAcross() : 15, 4).put(used ? coding.rangeDown() : 15, 4);
        }
        bits.put(coding.dcPrecision(), 2).put(structure, 2).flag(structure == FRAME && random.nextBoolean());
        bits.flag(false).flag(coding.concealment()).flag(coding.nonLinear()).flag(coding.tableOne());
        bits.flag(random.nextBoolean()).put(0, 4);
        if (place == 0 || random.nextBoolean()) {
            matrices();
        }
        RandomSlices slices = new RandomSlices(bits, tables, random, coding);
        for (int row = 0; row < slices.rows(); row++) {
            slices.row(row);
        }
    }

    private void matrices() {
        bits.startCode(0xB5).put(3, 4);
        for (int matrix = 0; matrix < 2; matrix++) {
            bits.flag(true).put(8, 8);
            for (int i = 1; i < 64; i++) {
                bits.put(8 + random.nextInt(RandomSlices.MOST_WEIGHT - 7), 8);
            }
        }
        bits.put(0, 2);
    }
}
