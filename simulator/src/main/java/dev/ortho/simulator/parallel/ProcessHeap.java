package dev.ortho.simulator.parallel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Processes by their bound, lowest first. A process is in the heap of all active ones, and in at most one other. */
final class ProcessHeap {
    static final int ABSENT = -1;

    private final boolean isActive;
    private ParallelProcess[] items = new ParallelProcess[4];
    private int size;

    private ProcessHeap(boolean isActive) {
        this.isActive = isActive;
    }

    static ProcessHeap ofActive() {
        return new ProcessHeap(true);
    }

    static ProcessHeap queue() {
        return new ProcessHeap(false);
    }

    @Nullable
    ParallelProcess first() {
        return size == 0 ? null : items[0];
    }

    List<ParallelProcess> toList() {
        return List.of(Arrays.copyOf(items, size));
    }

    /** Adds a process, or moves one whose bound has changed. */
    void put(ParallelProcess process) {
        int index = indexOf(process);
        if (index == ABSENT) {
            if (size == items.length) {
                items = Arrays.copyOf(items, 2 * size);
            }
            index = size++;
        }
        settle(process, index);
    }

    void remove(ParallelProcess process) {
        int index = indexOf(process);
        if (index != ABSENT) {
            setIndex(process, ABSENT);
            if (index < --size) {
                settle(items[size], index);
            }
        }
    }

    private void settle(ParallelProcess process, int start) {
        int index = start;
        while (index > 0 && process.isBoundBefore(items[(index - 1) / 2])) {
            place(items[(index - 1) / 2], index);
            index = (index - 1) / 2;
        }
        for (int child = 2 * index + 1; index >= start && child < size; child = 2 * index + 1) {
            if (child + 1 < size && items[child + 1].isBoundBefore(items[child])) {
                child++;
            }
            if (!items[child].isBoundBefore(process)) {
                break;
            }
            place(items[child], index);
            index = child;
        }
        place(process, index);
    }

    private void place(ParallelProcess process, int index) {
        items[index] = process;
        setIndex(process, index);
    }

    private int indexOf(ParallelProcess process) {
        return isActive ? process.activeIndex : process.queueIndex;
    }

    private void setIndex(ParallelProcess process, int index) {
        if (isActive) {
            process.activeIndex = index;
        } else {
            process.queueIndex = index;
        }
    }
}
