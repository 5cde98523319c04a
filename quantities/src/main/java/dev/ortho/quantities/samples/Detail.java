package dev.ortho.quantities.samples;

/** The memory that all the timelines of one run share. */
public final class Detail {
    private static final int EXACT_CHANGES = 200_000;
    private static final int BINS_IN_ALL = 1 << 19;
    private static final int FEWEST_BINS = 16;
    private static final int MOST_BINS = 2048;

    private final int bins;
    private int changesLeft;

    /** The number of bins must be even. */
    public Detail(int exactChanges, int bins) {
        changesLeft = exactChanges;
        this.bins = bins;
    }

    /** The larger the design, the fewer bins each of its timelines gets. */
    public static Detail forDesignOf(int instances) {
        int share = Integer.highestOneBit(BINS_IN_ALL / Math.max(1, instances));
        return new Detail(EXACT_CHANGES, Math.max(FEWEST_BINS, Math.min(MOST_BINS, share)));
    }

    /** Whether one more change may be kept exactly. */
    boolean spend() {
        if (changesLeft == 0) {
            return false;
        }
        changesLeft--;
        return true;
    }

    int bins() {
        return bins;
    }
}
