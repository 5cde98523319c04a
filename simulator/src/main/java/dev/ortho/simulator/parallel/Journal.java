package dev.ortho.simulator.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/** Effects that wait for everything before them. Every method needs the engine's lock. */
final class Journal {
    /** What an entry weighs besides its data. */
    private static final int OVERHEAD = 128;

    /** The effects of one key keep the order of their serial numbers. */
    record Entry(Key key, long serial, ParallelProcess process, ParallelProcess payer, int bytes, Runnable effect)
            implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            int order = key.compareTo(other.key);
            return order != 0 ? order : Long.compare(serial, other.serial);
        }
    }

    private final PriorityQueue<Entry> entries = new PriorityQueue<>();
    private long serial;
    private long bytes;

    /** The payer is the process on whose thread the effect was made: itself, or the escort of a companion. */
    void add(ParallelProcess process, ParallelProcess payer, int size, Runnable effect) {
        Key key = new Key(process.time, process.tick, process.number);
        Entry entry = new Entry(key, serial++, process, payer, size + OVERHEAD, effect);
        entries.add(entry);
        bytes += entry.bytes;
        payer.bufferedBytes += entry.bytes;
    }

    /** The weight of all that has been added and not yet {@link #retire retired}. */
    long bytes() {
        return bytes;
    }

    boolean hasDue(Key frontier) {
        Entry first = entries.peek();
        return first != null && !frontier.isBefore(first.key);
    }

    /** Removes, in order, the entries up to and including the frontier. */
    List<Entry> takeDue(Key frontier) {
        List<Entry> due = new ArrayList<>();
        while (hasDue(frontier)) {
            due.add(entries.remove());
        }
        return due;
    }

    void retire(List<Entry> done) {
        for (Entry entry : done) {
            bytes -= entry.bytes;
            entry.payer.bufferedBytes -= entry.bytes;
        }
    }
}
