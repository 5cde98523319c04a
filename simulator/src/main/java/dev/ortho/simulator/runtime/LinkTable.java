package dev.ortho.simulator.runtime;

import dev.ortho.simulator.image.Image;
import java.util.Arrays;
import java.util.List;

/** What one piece of woven code refers to, with a row for each process that it applies to. */
public final class LinkTable {
    /** Ascending; a first one of -1 stands for all the others. */
    private final int[] processes;

    final int[][] operands;

    public LinkTable(List<Image.Link> links) {
        processes = links.stream().mapToInt(Image.Link::process).toArray();
        operands = links.stream()
                .map(link ->
                        link.operands().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** The row of a process, or -1. */
    int rowOf(int part) {
        int row = Arrays.binarySearch(processes, part);
        if (row >= 0) {
            return row;
        }
        return processes[0] < 0 ? 0 : -1;
    }
}
