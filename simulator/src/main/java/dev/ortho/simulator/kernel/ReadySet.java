package dev.ortho.simulator.kernel;

/** The numbers of the processes that may be able to move: a bit set with a summary bit for each word. */
final class ReadySet {
    static final int NONE = -1;

    private final long[] words;
    private final long[] summary;

    ReadySet(int size) {
        words = new long[(size >> 6) + 1];
        summary = new long[(words.length >> 6) + 1];
    }

    void add(int number) {
        int word = number >> 6;
        words[word] |= 1L << number;
        summary[word >> 6] |= 1L << word;
    }

    /** Removes and gives the least member that is at least {@code from}, which is at most the size. */
    int takeFrom(int from) {
        int word = from >> 6;
        long bits = words[word] & (-1L << from);
        if (bits == 0) {
            word = words.length == 1 ? NONE : wordAfter(word);
            if (word == NONE) {
                return NONE;
            }
            bits = words[word];
        }
        words[word] ^= Long.lowestOneBit(bits);
        return word << 6 | Long.numberOfTrailingZeros(bits);
    }

    /** A summary bit may outlive its word's last member. It is cleared here, when it is next met. */
    private int wordAfter(int word) {
        long mask = -1L << (word + 1);
        for (int group = (word + 1) >> 6; group < summary.length; group++, mask = -1L) {
            for (long bits = summary[group] & mask; bits != 0; bits &= bits - 1) {
                int found = group << 6 | Long.numberOfTrailingZeros(bits);
                if (words[found] != 0) {
                    return found;
                }
                summary[group] ^= Long.lowestOneBit(bits);
            }
        }
        return NONE;
    }
}
