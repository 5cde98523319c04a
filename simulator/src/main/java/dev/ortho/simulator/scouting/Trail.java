package dev.ortho.simulator.scouting;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One page of what a scout has done. An entry is a kind and an operand in one word, and if it can block, the mark of its
 * place in the code; some have an object beside it. A word is zero until it is written, and the last entry of a page
 * leads to the next.
 */
final class Trail {
    static final int NOTHING = 0;
    /** These two have a side of a {@link Level}. */
    static final int CLAIM = 1;

    static final int HAND_OVER = 2;
    /** These two have a link table, and the first the arguments of a service. */
    static final int OFFER = 3;

    static final int MEET = 4;
    /** It has something to run, which may throw. */
    static final int EFFECT = 5;
    /** All but its kind is the length of the scout's chain of dependences. */
    static final int CHAIN = 6;

    static final int END = 7;
    static final int TURN_PAGE = 8;

    private static final int KIND_BITS = 4;
    private static final int ENTRIES = 256;
    /** A page also ends when its effects hold this much. */
    private static final int BYTES = 1 << 16;

    private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(long[].class);

    private final long[] words = new long[ENTRIES];
    private final @Nullable Object[] objects = new Object[ENTRIES];

    static long entry(int kind, int operand) {
        return (long) operand << Integer.SIZE | kind;
    }

    static long marked(long entry, int mark) {
        return entry | (long) mark << KIND_BITS;
    }

    static long chainEntry(long nanos) {
        return nanos << KIND_BITS | CHAIN;
    }

    static int kind(long entry) {
        return (int) entry & ((1 << KIND_BITS) - 1);
    }

    static int mark(long entry) {
        return (int) entry >>> KIND_BITS;
    }

    static int operand(long entry) {
        return (int) (entry >> Integer.SIZE);
    }

    static long chain(long entry) {
        return entry >>> KIND_BITS;
    }

    /** The scout's place in it. */
    static final class Writer {
        /** How many pages it has filled. */
        long pages;

        private Trail page;
        private int position;
        private long bytes;

        Writer(Trail first) {
            page = first;
        }

        void add(long entry) {
            WORD.setRelease(page.words, position++, entry);
            if (position == ENTRIES - 1 || bytes >= BYTES) {
                turnPage();
            }
        }

        void add(long entry, @Nullable Object object, int size) {
            page.objects[position] = object;
            bytes += size;
            add(entry);
        }

        private void turnPage() {
            Trail next = new Trail();
            page.objects[position] = next;
            WORD.setRelease(page.words, position, (long) TURN_PAGE);
            page = next;
            position = 0;
            bytes = 0;
            pages++;
        }
    }

    /** The follower's. */
    static final class Reader {
        private Trail page;
        private int position;

        Reader(Trail first) {
            page = first;
        }

        long entry() {
            return (long) WORD.getVolatile(page.words, position);
        }

        Object object() {
            return Objects.requireNonNull(page.objects[position]);
        }

        void advance() {
            position++;
        }

        void turnPage() {
            Trail next = (Trail) object();
            // A page that has outlived a collection would otherwise keep all later ones alive.
            page.objects[position] = null;
            page = next;
            position = 0;
        }
    }
}
