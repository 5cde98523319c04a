package dev.ortho.quantities.statistics;

import dev.ortho.quantities.Observer;
import java.util.Arrays;

/** The pending requests of one manager, and who has its resource: whom it last named, or if it never has, the oldest. */
public final class Occupancy {
    private int[] processes = new int[4];
    private int size;
    private boolean told;
    private int named = Observer.IDLE;

    public void add(int process) {
        if (size == processes.length) {
            processes = Arrays.copyOf(processes, size * 2);
        }
        processes[size++] = process;
    }

    /** Removes the oldest request of a process that has one. */
    public void remove(int process) {
        int index = 0;
        while (processes[index] != process) {
            index++;
        }
        size--;
        // There are too few for System.arraycopy to pay.
        for (; index < size; index++) {
            processes[index] = processes[index + 1];
        }
    }

    public void name(int holder) {
        told = true;
        named = holder;
    }

    /** A process, {@link Observer#IDLE} or {@link Observer#SWITCHING}. */
    public int holder() {
        return told || size == 0 ? named : processes[0];
    }

    public int size() {
        return size;
    }
}
