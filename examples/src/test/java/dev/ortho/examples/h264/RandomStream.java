package dev.ortho.examples.h264;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A legal stream that uses what no encoder at hand does: all three kinds of picture order, frames that are shown out
 * of order, gaps, long-term frames, and slices that differ in their parameter sets, lists and filters.
 *
 * <p>It leaves out two things in which ffmpeg goes its own way: a gap just after a non-reference picture, and slices of
 * one picture that differ in their chroma offset or in constrained intra prediction.
 */
final class RandomStream {
    private static final int SEQUENCES = 3;
    private static final int PICTURES = 45;
    private static final int ORDER_BITS = 5;

    /** Frames are shown in any order within groups of so many. */
    private static final int GROUP = 3;

    /** Ways to send the same video. */
    enum Variant {
        PLAIN,
        /** Frames are counted so as to be shown as they come. ffmpeg misplaces them around gaps and restarts. */
        IN_CODING_ORDER,
        /** Nothing says how far frames are reordered. */
        WITHOUT_USABILITY,
        /** Slices come backwards, each followed by a redundant one where the parameters allow that. */
        BACKWARDS_AND_REDUNDANT
    }

    private record Parameters(
            int id,
            boolean bottomOrder,
            int listLength,
            int qp,
            boolean controlsFilter,
            boolean constrained,
            int chromaOffset,
            boolean redundancy) {}

    /** {@code number} counts on where frame numbers wrap. */
    private record Picture(
            boolean idr, boolean reference, int number, int order, int bottomDelta, Consumer<Nal> marking) {}

    private final Random random;
    private final Variant variant;
    private final List<byte[]> units = new ArrayList<>();
    private final List<Parameters> parameters = new ArrayList<>();
    private final int columns;
    private final int rows;
    private final List<Integer> cropping;

    /** For each picture, a number that rises in the order of showing. */
    private final List<Integer> places = new ArrayList<>();

    private int restartCount;
    private int sequenceId;
    private int idrNumber;
    private int orderType;
    private boolean noDeltas;
    private boolean bottomOrder;
    private int nonReferenceOffset;
    private int bottomOffset;
    private List<Integer> cycle = List.of();

    private RandomStream(long seed, Variant variant) {
        this.variant = variant;
        random = new Random(new SplittableRandom(seed).nextLong());
        columns = 1 + random.nextInt(5);
        rows = 1 + random.nextInt(4);
        cropping = random.ints(4, 0, 4).boxed().toList();
    }

    static RandomStream of(long seed, Variant variant) {
        RandomStream stream = new RandomStream(seed, variant);
        IntStream.range(0, SEQUENCES).forEach(i -> stream.sequence((int) ((seed + i) % 3)));
        return stream;
    }

    byte[] bytes() {
        return Nal.join(units);
    }

    /** Puts frames from the order of coding into the order of showing. */
    List<ByteBuffer> reorder(List<ByteBuffer> frames) {
        assertEquals(places.size(), frames.size(), "frame count");
        return IntStream.range(0, frames.size())
                .boxed()
                .sorted(Comparator.comparing(places::get))
                .map(frames::get)
                .toList();
    }

    private void sequence(int type) {
        orderType = type;
        int capacity = random.nextInt(8) == 0 ? 16 : 1 + random.nextInt(6);
        boolean gaps = random.nextBoolean();
        sequenceSet(capacity, gaps);
        parameters.clear();
        for (int id : new int[] {0, 200}) {
            boolean constrained = random.nextBoolean();
            int chromaOffset = random.nextInt(25) - 12;
            IntStream.of(id, id + 55).forEach(each -> parameters.add(parameterSet(each, constrained, chromaOffset)));
        }
        ReferenceFrames frames = new ReferenceFrames(random, capacity);
        idrNumber++;
        places.add(1000 * ++restartCount);
        slices(new Picture(true, true, 0, 0, 0, frames.markIdr()), new ReferenceFrames(random, capacity));

        int number = 1;
        int shown = 0;
        boolean reference = true;
        List<Integer> orders = new ArrayList<>();
        for (int i = 0; i < PICTURES; i++) {
            boolean restarts = orders.isEmpty() && random.nextInt(6) == 0;
            if (orders.isEmpty()) {
                for (int j = 0; j < GROUP; j++) {
                    shown += 2;
                    orders.add(random.nextInt(j + 1), shown);
                }
            }
            boolean skips = gaps && reference && random.nextInt(6) == 0 && frames.allowsGap(number);
            for (int gap = skips ? 1 + random.nextInt(3) : 0; gap > 0; gap--) {
                frames.slide(new ReferenceFrames.Frame(number++, false));
            }
            // The picture after a restart has the number 1, and must differ from the one before it.
            restarts &= number % ReferenceFrames.FRAME_NUMBERS != 1;
            reference = restarts || !reference || random.nextInt(4) > 0;
            ReferenceFrames before = frames.snapshot();
            List<Integer> codes = reference ? frames.mark(number, restarts) : List.of();
            Consumer<Nal> marking = nal -> codes.forEach(nal.flag(!codes.isEmpty())::ue);
            int order = orders.remove(0);
            places.add(
                    restarts
                            ? 1000 * ++restartCount
                            : 1000 * restartCount + (orderType == 2 || noDeltas ? 1 + i : order));
            slices(
                    new Picture(false, reference, number, order, bottomOrder ? random.nextInt(5) - 2 : 0, marking),
                    before);
            number = restarts ? 1 : reference ? number + 1 : number;
            if (restarts) {
                shown = 2;
                orders.clear();
            }
        }
    }

    private void sequenceSet(int capacity, boolean gaps) {
        sequenceId = random.nextInt(32);
        noDeltas = orderType == 1 && random.nextInt(4) == 0;
        bottomOrder = random.nextBoolean();
        Nal nal = new Nal(true, 7)
                .put(66, 8)
                .put(0xE0, 8)
                .put(30, 8)
                .ue(sequenceId)
                .ue(0);
        nonReferenceOffset = noDeltas ? 1 : random.nextInt(21) - 10;
        bottomOffset = noDeltas || !bottomOrder ? 0 : random.nextInt(9);
        cycle = random.ints(random.nextInt(4) + (noDeltas ? 1 : 0), noDeltas ? 2 : -20, 40)
                .boxed()
                .toList();
        if (variant == Variant.IN_CODING_ORDER) {
            nal.ue(0).ue(Short.SIZE - 4);
        } else if (orderType == 0) {
            nal.ue(0).ue(ORDER_BITS - 4);
        } else if (orderType == 1) {
            cycle.forEach(nal.ue(1)
                    .flag(noDeltas)
                    .se(nonReferenceOffset)
                    .se(bottomOffset)
                    .ue(cycle.size())::se);
        } else {
            nal.ue(2);
        }
        cropping.forEach(
                nal.ue(capacity).flag(gaps).ue(columns - 1).ue(rows - 1).code("111")::ue);
        nal.flag(variant != Variant.WITHOUT_USABILITY);
        if (variant != Variant.WITHOUT_USABILITY) {
            nal.code("00000")
                    .flag(true)
                    .ue(1)
                    .put(0, 8)
                    .ue(99)
                    .ue(99)
                    .flag(true)
                    .ue(999)
                    .ue(9)
                    .flag(false)
                    .put(0x9CE73, 20);
            nal.code("000")
                    .flag(true)
                    .flag(true)
                    .ue(0)
                    .ue(0)
                    .ue(16)
                    .ue(16)
                    .ue(GROUP - 1)
                    .ue(16);
        }
        units.add(nal.finish());
    }

    private Parameters parameterSet(int id, boolean constrained, int chromaOffset) {
        Parameters set = new Parameters(
                id,
                bottomOrder,
                1 + random.nextInt(3),
                15 + random.nextInt(30),
                random.nextInt(4) > 0,
                constrained,
                chromaOffset,
                random.nextBoolean());
        Nal nal = new Nal(true, 8)
                .ue(id)
                .ue(sequenceId)
                .flag(false)
                .flag(set.bottomOrder)
                .ue(0)
                .ue(set.listLength - 1)
                .ue(0);
        nal.code("000").se(set.qp - 26).se(0).se(chromaOffset);
        units.add(nal.flag(set.controlsFilter)
                .flag(set.constrained)
                .flag(set.redundancy)
                .finish());
        return set;
    }

    private void slices(Picture picture, ReferenceFrames frames) {
        int changed = random.nextInt(4 * parameters.size());
        if (changed < parameters.size()) {
            Parameters old = parameters.get(changed);
            parameters.set(changed, parameterSet(old.id, old.constrained, old.chromaOffset));
        }
        int start = units.size();
        int pair = 2 * random.nextInt(2);
        int longest = 1 + random.nextInt(2 * columns * rows);
        for (int first = 0; first < columns * rows; ) {
            int limit = Math.min(columns * rows, first + 1 + random.nextInt(longest));
            Parameters set = parameters.get(pair + random.nextInt(2));
            byte[] slice = slice(picture, set, frames, first, limit);
            units.add(variant == Variant.BACKWARDS_AND_REDUNDANT ? start : units.size(), slice);
            if (variant == Variant.BACKWARDS_AND_REDUNDANT && set.redundancy) {
                Nal redundant = identity(picture, set, first, false).ue(1);
                if (picture.reference) {
                    picture.marking.accept(redundant);
                }
                units.add(redundant.se(0).code("010").put(0x5555, 16).finish());
            }
            first = limit;
        }
    }

    private byte[] slice(Picture picture, Parameters set, ReferenceFrames frames, int first, int limit) {
        boolean predicts = frames.canPredict() && random.nextInt(8) > 0;
        Nal nal = identity(picture, set, first, predicts);
        if (set.redundancy) {
            nal.ue(0);
        }
        List<ReferenceFrames.Frame> list = predicts ? frames.writeList(nal, picture.number, set.listLength) : List.of();
        if (picture.reference) {
            picture.marking.accept(nal);
        }
        nal.se(15 + random.nextInt(37) - set.qp);
        if (set.controlsFilter) {
            int filtering = random.nextInt(3);
            nal.ue(filtering);
            random.ints(filtering == 1 ? 0 : 2, -6, 7).forEach(nal::se);
        }
        new RandomMacroblocks(random, nal, columns, set.constrained, list).write(first, limit);
        return nal.finish();
    }

    /** The lower of the two fields' counts is the picture's order. */
    private Nal identity(Picture picture, Parameters set, int first, boolean predicts) {
        Nal nal = new Nal(picture.reference, picture.idr ? 5 : 1)
                .ue(first)
                .ue(predicts ? 0 : 2)
                .ue(set.id)
                .put(picture.number, 4);
        if (picture.idr) {
            nal.ue(idrNumber);
        }
        int top = picture.order + Math.max(0, -picture.bottomDelta);
        if (variant == Variant.IN_CODING_ORDER) {
            nal.put(2L * places.size(), Short.SIZE);
            return set.bottomOrder ? nal.se(0) : nal;
        } else if (orderType == 0) {
            nal.put(top, ORDER_BITS);
        } else if (orderType == 1 && !noDeltas) {
            nal.se(top - expectedOrder(picture));
        } else {
            return nal;
        }
        return set.bottomOrder ? nal.se(picture.bottomDelta - (orderType == 1 ? bottomOffset : 0)) : nal;
    }

    private int expectedOrder(Picture picture) {
        int steps = cycle.isEmpty() ? 0 : picture.number - (picture.reference ? 0 : 1);
        return IntStream.range(0, steps)
                        .map(step -> cycle.get(step % cycle.size()))
                        .sum()
                + (picture.reference ? 0 : nonReferenceOffset);
    }
}
