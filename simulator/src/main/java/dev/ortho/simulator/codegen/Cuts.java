package dev.ortho.simulator.codegen;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

/** Chooses where a long method is cut: outside as many loops as possible, and there between statements. */
final class Cuts {
    /** The bytes that fetch a local or an operand at the start of a part, or put it back at the end. */
    private static final int TRANSFER = 12;

    /** The bytes of a way out of a part and into another. */
    private static final int PASSAGE = 12;

    private final Listing listing;
    private final int partBytes;
    private final int[] loopsAround;

    private Cuts(Listing listing, int partBytes) {
        this.listing = listing;
        this.partBytes = partBytes;
        loopsAround = new int[listing.size() + 1];
        for (int position = 0; position < listing.size(); position++) {
            for (int target : listing.targets(position)) {
                if (target <= position) {
                    loopsAround[target + 1]++;
                    loopsAround[position + 1]--;
                }
            }
        }
        for (int position = 1; position < loopsAround.length; position++) {
            loopsAround[position] += loopsAround[position - 1];
        }
    }

    /** The position at which each part starts, and last the size of the listing. */
    static int[] of(Listing listing, int partBytes) {
        Cuts cuts = new Cuts(listing, partBytes);
        IntStream.Builder starts = IntStream.builder();
        for (int start = 0; start < listing.size(); start = cuts.after(start)) {
            starts.add(start);
        }
        return starts.add(listing.size()).build().toArray();
    }

    private int after(int start) {
        CodeSizeEvaluator code = new CodeSizeEvaluator(null);
        Set<Integer> slots = new HashSet<>();
        int passages = 0;
        int best = -1;
        for (int position = start; position < listing.size(); position++) {
            if (!listing.isReachable(position)) {
                continue;
            }
            int bytes = code.getMinSize() + passages + 2 * TRANSFER * slots.size();
            if (bytes > partBytes && best >= 0) {
                return best;
            } else if (bytes > partBytes / 4 && isPossible(position) && (best < 0 || cost(position) <= cost(best))) {
                best = position;
            }
            listing.get(position).accept(code);
            slots.add(listing.slot(position));
            for (int target : listing.targets(position)) {
                passages += PASSAGE + TRANSFER * listing.stack(target).size();
            }
        }
        return listing.size();
    }

    /** An object cannot be stored before its constructor is called, which is two instructions after it is made. */
    private boolean isPossible(int position) {
        return IntStream.range(Math.max(0, position - 2), position)
                .noneMatch(before -> listing.get(before).getOpcode() == Opcodes.NEW);
    }

    private long cost(int position) {
        return ((long) loopsAround[position] << Integer.SIZE)
                + listing.stack(position).size();
    }
}
