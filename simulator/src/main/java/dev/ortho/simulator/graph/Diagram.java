package dev.ortho.simulator.graph;

import java.util.List;
import java.util.Set;

/**
 * What a picture shows, before it is laid out.
 *
 * @param boxes each after the one that holds it
 */
record Diagram(String title, List<Box> boxes, List<Link> links) {
    /** What a box stands for. */
    enum Shape {
        BEHAVIOR,
        ARCHITECTURE,
        MAPPING,
        PROCESS,
        TASK,
        MEDIUM,
        QUANTITY,
        SEGMENT
    }

    /** What a link stands for. */
    enum Tie {
        PORT,
        MAP,
        SYNCH,
        EXCLUSIVE,
        ANNOTATE,
        NEXT,
        WAKES,
        CONFLICT
    }

    /**
     * An instance, or all the elements of a folded array.
     *
     * @param parent the id of the box that holds it; empty for the top
     * @param tasks where it is mapped to, if no link shows that
     * @param details the lines of its tooltip
     */
    record Box(
            String id, String parent, Shape shape, String name, String type, Set<String> tasks, List<String> details) {
        /** A third line of text, or nothing. */
        String note() {
            String more = tasks.size() > 1 ? " +" + (tasks.size() - 1) : "";
            return tasks.isEmpty() ? "" : "\u2192 " + tasks.iterator().next() + more;
        }
    }

    /** All that ties two boxes in one way. */
    record Link(String from, String to, Tie tie, List<String> details) {}
}
