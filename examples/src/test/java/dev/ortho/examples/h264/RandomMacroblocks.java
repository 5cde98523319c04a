package dev.ortho.examples.h264;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes the data of one slice: every type and shape of macroblock, with at most one coefficient in a block. */
final class RandomMacroblocks {
    private static final int ABSENT = -1;
    private static final int DC = 2;

    /** coeff_token for no coefficient and for a single trailing one, by the number that is expected. */
    private static final List<String> EMPTY = List.of("1", "11", "1111", "000011");

    private static final List<String> SINGLE = List.of("01", "10", "1110", "000001");
    private static final List<String> TOTAL_ZEROS = List.of("1", "011", "010", "0011", "0010");

    /** coded_block_pattern by its code, for an inter macroblock. */
    private static final List<Integer> PATTERNS = List.of(0, 16, 1, 2, 4, 8);

    private final Random random;
    private final Nal nal;
    private final int columns;
    private final boolean constrained;
    private final List<ReferenceFrames.Frame> list;

    /** By a 4x4 block's place. Blocks that intra prediction may not read have no mode. */
    private final Map<List<Integer>, Integer> counts = new HashMap<>();

    private final Map<List<Integer>, Integer> modes = new HashMap<>();
    private int left;
    private int top;

    /** The list is empty in an I slice. */
    RandomMacroblocks(Random random, Nal nal, int columns, boolean constrained, List<ReferenceFrames.Frame> list) {
        this.random = random;
        this.nal = nal;
        this.columns = columns;
        this.constrained = constrained;
        this.list = list;
    }

    void write(int first, int limit) {
        int skipped = 0;
        for (int address = first; address < limit; address++) {
            left = 4 * (address % columns);
            top = 4 * (address / columns);
            setAll(counts, 0);
            if (!list.isEmpty() && list.get(0).exists() && random.nextInt(4) == 0) {
                skipped++;
                setAll(modes, constrained ? ABSENT : DC);
                continue;
            } else if (!list.isEmpty()) {
                nal.ue(skipped);
                skipped = 0;
            }
            macroblock();
        }
        if (skipped > 0) {
            nal.ue(skipped);
        }
    }

    private void macroblock() {
        int firstIntra = list.isEmpty() ? 0 : 5;
        switch (random.nextInt(list.isEmpty() ? 3 : 12)) {
            case 0 -> pcm(firstIntra);
            case 1 -> intraBlocks(firstIntra);
            case 2 -> intraWhole(firstIntra);
            default -> inter();
        }
    }

    /** Mostly gentle, so that there is something to deblock, but sometimes as harsh as can be. */
    private void pcm(int firstIntra) {
        nal.ue(firstIntra + 25).align();
        int base = 100 + random.nextInt(40);
        boolean harsh = random.nextInt(4) == 0;
        for (int i = 0; i < 384; i++) {
            nal.put(harsh ? 255 * random.nextInt(2) : base + random.nextInt(6), 8);
        }
        setAll(counts, 16);
        setAll(modes, DC);
    }

    private void intraBlocks(int firstIntra) {
        nal.ue(firstIntra);
        for (int index = 0; index < 16; index++) {
            int x = columnOf(index);
            int y = rowOf(index);
            int predicted = Math.min(at(modes, x - 1, y), at(modes, x, y - 1));
            predicted = predicted == ABSENT ? DC : predicted;
            int mode = legalMode(x, y, List.of(0, 3, 7), List.of(1, 8), List.of(4, 5, 6), DC);
            nal.flag(mode == predicted).put(mode < predicted ? mode : mode - 1, mode == predicted ? 0 : 3);
            modes.put(List.of(left + x, top + y), mode);
        }
        boolean coded = random.nextBoolean();
        nal.ue(chromaMode()).ue(coded ? 2 : 3);
        residual(coded ? 15 : 0);
    }

    private void intraWhole(int firstIntra) {
        nal.ue(firstIntra + 1 + legalMode(0, 0, List.of(0), List.of(1), List.of(3), DC))
                .ue(chromaMode());
        quantizerStep();
        block(0, 0);
        setAll(counts, 0);
        setAll(modes, DC);
    }

    private int chromaMode() {
        return legalMode(0, 0, List.of(2), List.of(1), List.of(3), 0);
    }

    private int legalMode(
            int x, int y, List<Integer> fromAbove, List<Integer> fromLeft, List<Integer> fromBoth, int flat) {
        boolean above = at(modes, x, y - 1) != ABSENT;
        boolean beside = at(modes, x - 1, y) != ABSENT;
        List<Integer> legal = new ArrayList<>(List.of(flat));
        legal.addAll(above ? fromAbove : List.of());
        legal.addAll(beside ? fromLeft : List.of());
        legal.addAll(above && beside && at(modes, x - 1, y - 1) != ABSENT ? fromBoth : List.of());
        return legal.get(random.nextInt(legal.size()));
    }

    private void inter() {
        List<Integer> parts = List.of(1, 2, 2, 4, 4);
        int type = random.nextInt(list.get(0).exists() ? 5 : 4);
        nal.ue(type);
        int vectors = type < 3 ? parts.get(type) : 0;
        for (int quarter = 0; type >= 3 && quarter < 4; quarter++) {
            int shape = random.nextInt(4);
            nal.ue(shape);
            vectors += parts.get(shape);
        }
        for (int part = 0; type < 4 && list.size() > 1 && part < parts.get(type); part++) {
            int index = random.ints(0, list.size())
                    .filter(i -> list.get(i).exists())
                    .findFirst()
                    .orElseThrow();
            if (list.size() == 2) {
                nal.flag(index == 0);
            } else {
                nal.ue(index);
            }
        }
        int reach = List.of(0, 1, 5, 5, 200).get(random.nextInt(5));
        random.ints(2L * vectors, -reach, reach + 1).forEach(nal::se);
        int code = random.nextInt(PATTERNS.size());
        nal.ue(code);
        residual(PATTERNS.get(code));
        setAll(modes, constrained ? ABSENT : DC);
    }

    private void residual(int pattern) {
        if (pattern != 0) {
            quantizerStep();
        }
        for (int index = 0; index < 16; index++) {
            if (((pattern >> (index / 4)) & 1) != 0) {
                block(columnOf(index), rowOf(index));
            }
        }
        for (int plane = 0; pattern >= 16 && plane < 2; plane++) {
            nal.code("1").flag(random.nextBoolean()).code(random.nextBoolean() ? "1" : "001");
        }
    }

    private void quantizerStep() {
        nal.se(random.nextInt(8) == 0 ? random.nextInt(52) - 26 : random.nextInt(5) - 2);
    }

    private void block(int x, int y) {
        int a = at(counts, x - 1, y);
        int b = at(counts, x, y - 1);
        int expected = a == ABSENT || b == ABSENT ? Math.max(a, b) : (a + b + 1) / 2;
        int table = expected < 2 ? 0 : expected < 4 ? 1 : expected < 8 ? 2 : 3;
        if (random.nextBoolean()) {
            nal.code(EMPTY.get(table));
        } else {
            nal.code(SINGLE.get(table))
                    .flag(random.nextBoolean())
                    .code(TOTAL_ZEROS.get(random.nextInt(TOTAL_ZEROS.size())));
            counts.put(List.of(left + x, top + y), 1);
        }
    }

    private int at(Map<List<Integer>, Integer> blocks, int x, int y) {
        return blocks.getOrDefault(List.of(left + x, top + y), ABSENT);
    }

    private void setAll(Map<List<Integer>, Integer> blocks, int value) {
        IntStream.range(0, 16).forEach(block -> blocks.put(List.of(left + block % 4, top + block / 4), value));
    }

    private static int columnOf(int index) {
        return index / 4 % 2 * 2 + index % 2;
    }

    private static int rowOf(int index) {
        return index / 8 * 2 + index / 2 % 2;
    }
}
