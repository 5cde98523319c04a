package dev.ortho.simulator.runtime;

import dev.ortho.simulator.image.Image;
import java.util.Arrays;
import java.util.List;

/** What one piece of woven code refers to, with a row for each process that it applies to. */
public final class LinkTable {
    /** Ascending; a first one of -1 stands for all the others. */
    private final int[] processes;

    final int[][] operands;

    // Most tables have one row. A copy of its start here saves two cache misses an event.
    private final int firstProcess;
    private final int first;
    private final int second;

    public LinkTable(List<Image.Link> links) {
        processes = links.stream().mapToInt(Image.Link::process).toArray();
        operands = links.stream()
                .map(link ->
                        link.operands().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        firstProcess = processes[0];
        first = operands[0].length > 0 ? operands[0][0] : 0;
        second = operands[0].length > 1 ? operands[0][1] : 0;
    }

    int first(int row) {
        return row == 0 ? first : operands[row][0];
    }

    int second(int row) {
        return row == 0 ? second : operands[row][1];
    }

    /** The row of a process, or -1. */
    int rowOf(int part) {
        int row = part == firstProcess ? 0 : Arrays.binarySearch(processes, part);
        if (row >= 0) {
            return row;
        }
        return firstProcess < 0 ? 0 : -1;
    }
}
