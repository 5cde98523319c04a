package dev.ortho.quantities;

import java.util.Arrays;

/** The timers of the managers, which they move at nearly every turn: a tournament tree with a leaf for each. */
final class Alarms {
    private static final long UNSET = Long.MAX_VALUE;

    /** Each node has the earliest time below it, less one so that every time differs from {@link #UNSET}. */
    private final long[] tree;

    private final int leaves;
    private long root = UNSET;

    Alarms(int ownerCount) {
        // A power of two, so that every way up is equally long, and its end is predicted.
        leaves = Integer.highestOneBit(2 * Math.max(1, ownerCount) - 1);
        tree = new long[2 * leaves];
        Arrays.fill(tree, UNSET);
    }

    boolean isEmpty() {
        return root == UNSET;
    }

    /** There must be a timer. */
    long earliest() {
        return root + 1;
    }

    boolean hasCome(long now) {
        return root < now;
    }

    /** Replaces the owner's timer. */
    void set(int owner, long time) {
        update(leaves + owner, Math.max(time, 0) - 1);
    }

    /** Clears an earliest timer, and gives its owner. */
    int expire() {
        int node = 1;
        while (node < leaves) {
            node = 2 * node + (tree[2 * node] == root ? 0 : 1);
        }
        update(node, UNSET);
        return node - leaves;
    }

    private void update(int leaf, long value) {
        long least = value;
        for (int node = leaf; node > 1; node >>= 1) {
            tree[node] = least;
            least = Math.min(least, tree[node ^ 1]);
        }
        root = least;
    }
}
