package dev.ortho.examples.pip;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The slices of one picture of a {@link RandomStream}. */
final class RandomSlices {
    static final int MOST_WEIGHT = 24;

    /** No vector reaches further than this many macroblocks, so those beyond this rim may have any. */
    private static final int RIM = 4;

    /** The most that a block's coefficients add up to. Beyond it decoders may overflow in different ways. */
    private static final int BLOCK_BUDGET = 700;

    private final BitWriter bits;
    private final CodeTables tables;
    private final Random random;
    private final RandomStream.Coding coding;
    private final boolean frame;
    private final int[] lastDc = new int[3];
    private int scaleCode;

    RandomSlices(BitWriter bits, CodeTables tables, Random random, RandomStream.Coding coding) {
        this.bits = bits;
        this.tables = tables;
        this.random = random;
        this.coding = coding;
        frame = coding.structure() == RandomStream.FRAME;
    }

    int rows() {
        return frame ? RandomStream.ROWS : RandomStream.ROWS / 2;
    }

    void row(int row) {
        for (int first = 0; first < RandomStream.COLUMNS; ) {
            int end = Math.min(RandomStream.COLUMNS, first + 1 + random.nextInt(60));
            slice(row, first, end);
            first = end;
        }
    }

    private void slice(int row, int first, int end) {
        bits.startCode(row + 1);
        quantizer();
        if (random.nextInt(4) == 0) {
            bits.flag(true).put(0, 8);
        }
        bits.flag(false);
        resetDc();
        int increment = first + 1;
        boolean afterIntra = false;
        for (int column = first; column < end; column++) {
            boolean inside = row >= RIM && row < rows() - RIM && column >= RIM && column < RandomStream.COLUMNS - RIM;
            boolean maySkip = coding.type() == 'P' || (coding.type() == 'B' && inside && !afterIntra);
            if (maySkip && column > first && column < end - 1 && random.nextInt(5) == 0) {
                increment++;
                resetDc();
                continue;
            }
            for (; increment > 33; increment -= 33) {
                bits.code(tables.code("ADDRESS", "ADDRESS_ESCAPE"));
            }
            bits.code(tables.code("ADDRESS", increment));
            increment = 1;
            afterIntra = macroblock(inside);
        }
    }

    /** Says whether the macroblock is intra. */
    private boolean macroblock(boolean mayMove) {
        String table = coding.type() + "_TYPE";
        String type = pick(tables.meanings(table).stream()
                .filter(t -> mayMove || !t.contains("WARD"))
                .toList());
        boolean intra = type.contains("INTRA");
        int directions = (type.contains("FORWARD") ? 1 : 0) + (type.contains("BACKWARD") ? 1 : 0);
        int motionType = 1 + random.nextInt(coding.type() == 'P' ? 3 : 2);
        bits.code(tables.code(table, type)).put(motionType, directions > 0 ? 2 : 0);
        if (frame && (intra || type.contains("PATTERN"))) {
            bits.flag(random.nextBoolean());
        }
        if (type.contains("QUANT")) {
            quantizer();
        }
        for (int i = 0; i < directions; i++) {
            vectors(motionType);
        }
        if (intra) {
            intraBlocks();
        } else {
            resetDc();
            if (type.contains("PATTERN")) {
                int pattern = 1 + random.nextInt(63);
                bits.code(tables.code("PATTERN", pattern));
                IntStream.range(0, Integer.bitCount(pattern)).forEach(block -> coefficients("TABLE_ZERO", -1));
            }
        }
        return intra;
    }

    private void vectors(int motionType) {
        boolean dualPrime = motionType == 3;
        boolean two = motionType == (frame ? 1 : 2);
        for (int part = 0; part < (two ? 2 : 1); part++) {
            if (two || (!frame && !dualPrime)) {
                bits.flag(random.nextBoolean());
            }
            component(coding.rangeAcross(), 0, dualPrime);
            // A field vector can leave a predictor out of range, and only a difference brings it back in ffmpeg.
            component(coding.rangeDown(), frame && motionType == 2 ? 1 : 0, dualPrime);
        }
    }

    private void component(int range, int leastCode, boolean dualPrime) {
        int code = leastCode + random.nextInt(17 - leastCode);
        bits.code(tables.code("MOTION", code)).put(random.nextInt(), code == 0 ? 0 : range);
        if (dualPrime) {
            bits.code(pick(List.of("0", "10", "11")));
        }
    }

    private void intraBlocks() {
        if (coding.concealment()) {
            vectors(frame ? 2 : 1);
            bits.flag(true);
        }
        for (int block = 0; block < 6; block++) {
            int component = Math.max(0, block - 3);
            int limit = 256 << coding.dcPrecision();
            int dc = Math.floorMod(lastDc[component] + (random.nextInt(limit) >> random.nextInt(12)), limit);
            int difference = dc - lastDc[component];
            int size = 32 - Integer.numberOfLeadingZeros(Math.abs(difference));
            bits.code(tables.code(component == 0 ? "LUMA_DC" : "CHROMA_DC", size));
            bits.put(difference < 0 ? difference - 1 : difference, size);
            lastDc[component] = dc;
            coefficients(coding.tableOne() ? "TABLE_ONE" : "TABLE_ZERO", 0);
        }
    }

    /** Writes a few coefficients after scan index {@code previous}, and the end of the block. */
    private void coefficients(String table, int previous) {
        int scale = coding.nonLinear() && scaleCode > 16 ? 112 : 2 * scaleCode;
        int budget = BLOCK_BUDGET * 16 / (scale * MOST_WEIGHT);
        int index = previous;
        for (int left = random.nextInt(6); left > 0 || index < 0; left--) {
            int run = random.nextInt(64) >> random.nextInt(7);
            int level = 1 + (random.nextInt(48) >> random.nextInt(7));
            if (level < budget && index + run < 63) {
                coefficient(table, run, level, index < 0);
                budget -= level + 1;
                index += run + 1;
            }
        }
        bits.code(tables.code(table, "END_OF_BLOCK, 0"));
    }

    private void coefficient(String table, int run, int level, boolean opensBlock) {
        String code = opensBlock && run == 0 && level == 1 ? "1" : tables.code(table, run + ", " + level);
        if (code == null) {
            bits.code(tables.code(table, "ESCAPE, 0")).put(run, 6).put(random.nextBoolean() ? level : -level, 12);
        } else {
            bits.code(code).flag(random.nextBoolean());
        }
    }

    private void quantizer() {
        scaleCode = 1 + (random.nextInt(31) >> random.nextInt(4));
        bits.put(scaleCode, 5);
    }

    private void resetDc() {
        Arrays.fill(lastDc, 128 << coding.dcPrecision());
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
