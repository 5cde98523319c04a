package dev.ortho.simulator.graph;

import java.util.List;

/**
 * Where everything in a diagram lies, in pixels from the top left corner.
 *
 * @param frames for each of the diagram's boxes, in order
 * @param routes for each of its links, the ends and the bends between them
 */
record Placement(double width, double height, List<Frame> frames, List<List<Point>> routes) {
    static final int NAME_SIZE = 12;
    static final int TYPE_SIZE = 10;

    record Point(double x, double y) {}

    /** A box is open if others are drawn inside it. */
    record Frame(double x, double y, double width, double height, boolean open) {}

    /** The room for a text in a monospaced font, where East Asian letters take two cells. */
    static double widthOf(String text, int fontSize) {
        return 0.61 * fontSize * text.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
    }
}
