package dev.ortho.examples.h264;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An encoder's view of the reference frames (8.2.4 and 8.2.5). It writes random commands that are legal. */
final class ReferenceFrames {
    static final int FRAME_NUMBERS = 16;

    /** Old short-term frames are dropped, so that a frame number never comes round to one. */
    private static final int OLDEST = 8;

    /** With more, two indices in use can both be past their count, and ffmpeg deblocks those as one frame. */
    private static final int MOST_LONG_INDICES = 3;

    /** {@code number} counts on where frame numbers wrap. A frame of a gap does not exist. */
    record Frame(int number, boolean exists) {}

    private final Random random;
    private final int capacity;

    /** The newest first. */
    private final List<Frame> shortTerm = new ArrayList<>();

    private final TreeMap<Integer, Frame> longTerm = new TreeMap<>();
    private int longIndices;

    ReferenceFrames(Random random, int capacity) {
        this.random = random;
        this.capacity = capacity;
    }

    boolean canPredict() {
        return all().stream().anyMatch(Frame::exists);
    }

    boolean allowsGap(int current) {
        return !shortTerm.isEmpty() && current - shortTerm.get(shortTerm.size() - 1).number < OLDEST;
    }

    void slide(Frame frame) {
        if (isFull()) {
            shortTerm.remove(shortTerm.size() - 1);
        }
        shortTerm.add(0, frame);
    }

    /** Writes the length and the modifications of a slice's list, which has a frame that exists, and gives it. */
    List<Frame> writeList(Nal nal, int current, int defaultLength) {
        List<Frame> all = all();
        int length = 1 + random.nextInt(all.size());
        nal.flag(length != defaultLength);
        if (length != defaultLength) {
            nal.ue(length - 1);
        }
        List<Frame> list = new ArrayList<>(all.subList(0, length));
        List<Frame> existing = all.stream().filter(Frame::exists).toList();
        int moves = random.nextBoolean() && list.stream().anyMatch(Frame::exists) ? 0 : 1 + random.nextInt(length);
        nal.flag(moves > 0);
        int predicted = current;
        for (int i = 0; i < moves; i++) {
            Frame wanted = pick(existing);
            if (shortTerm.contains(wanted)) {
                boolean later = random.nextBoolean();
                int distance = later ? wanted.number - predicted : predicted - wanted.number;
                nal.ue(later ? 1 : 0).ue(Math.floorMod(distance - 1, FRAME_NUMBERS));
                predicted = wanted.number;
            } else {
                nal.ue(2)
                        .ue(pick(longTerm.keySet().stream()
                                .filter(index -> wanted.equals(longTerm.get(index)))
                                .toList()));
            }
            list.subList(i, list.size()).remove(wanted);
            list.add(i, wanted);
        }
        if (moves > 0) {
            nal.ue(3);
        }
        return list.subList(0, length);
    }

    /** Enters an IDR frame, and gives its dec_ref_pic_marking. */
    Consumer<Nal> markIdr() {
        boolean isLong = random.nextInt(3) == 0;
        longIndices = isLong ? 1 : 0;
        if (isLong) {
            longTerm.put(0, new Frame(0, true));
        } else {
            shortTerm.add(new Frame(0, true));
        }
        return nal -> nal.flag(false).flag(isLong);
    }

    /** Chooses how a frame is marked, and gives the operations and their operands; none for the sliding window. */
    List<Integer> mark(int current, boolean restarts) {
        List<Integer> codes = new ArrayList<>();
        Frame frame = new Frame(restarts ? 0 : current, true);
        if (restarts) {
            codes.add(5);
            shortTerm.clear();
            longTerm.clear();
            longIndices = 0;
        } else if (random.nextInt(3) == 0 && allowsGap(current)) {
            slide(frame);
            return codes;
        }
        if (random.nextInt(4) == 0) {
            longIndices = random.nextInt(Math.min(capacity, MOST_LONG_INDICES) + 1);
            codes.addAll(List.of(4, longIndices));
            longTerm.tailMap(longIndices).clear();
        }
        List<Frame> existing = shortTerm.stream().filter(Frame::exists).toList();
        if (longIndices > 0 && !existing.isEmpty() && random.nextInt(3) == 0) {
            Frame promoted = pick(existing);
            int index = random.nextInt(longIndices);
            codes.addAll(List.of(3, current - promoted.number - 1, index));
            shortTerm.remove(promoted);
            longTerm.put(index, promoted);
        }
        shortTerm.stream()
                .filter(old -> current - old.number >= OLDEST)
                .toList()
                .forEach(old -> drop(old, current, codes));
        while (isFull() || (!all().isEmpty() && random.nextInt(6) == 0)) {
            drop(pick(all()), current, codes);
        }
        if (longIndices > 0 && random.nextInt(4) == 0) {
            int index = random.nextInt(longIndices);
            codes.addAll(List.of(6, index));
            longTerm.put(index, frame);
        } else {
            shortTerm.add(0, frame);
        }
        codes.add(0);
        return codes;
    }

    /** The state as it is now, to write a picture's slices from after its marking has been chosen. */
    ReferenceFrames snapshot() {
        ReferenceFrames copy = new ReferenceFrames(random, capacity);
        copy.shortTerm.addAll(shortTerm);
        copy.longTerm.putAll(longTerm);
        return copy;
    }

    private void drop(Frame frame, int current, List<Integer> codes) {
        if (shortTerm.remove(frame)) {
            codes.addAll(List.of(1, current - frame.number - 1));
        } else {
            int index = pick(longTerm.keySet().stream()
                    .filter(key -> frame.equals(longTerm.get(key)))
                    .toList());
            codes.addAll(List.of(2, index));
            longTerm.remove(index);
        }
    }

    private boolean isFull() {
        return all().size() == capacity;
    }

    private List<Frame> all() {
        return Stream.concat(shortTerm.stream(), longTerm.values().stream()).toList();
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
