package dev.ortho.simulator.runtime;

import java.util.Arrays;

/** A list of processes in which repeats mean nothing. It drops them before it grows, so it stays bounded. */
public final class ProcessList {
    private ProcessState[] items = new ProcessState[4];
    private int size;

    public void add(ProcessState process) {
        if (size == items.length) {
            ProcessState[] distinct = Arrays.stream(items).distinct().toArray(ProcessState[]::new);
            size = distinct.length;
            items = Arrays.copyOf(distinct, Math.max(items.length, 2 * size));
        }
        items[size++] = process;
    }

    public int size() {
        return size;
    }

    public ProcessState get(int index) {
        return items[index];
    }

    public void clear() {
        size = 0;
    }
}
