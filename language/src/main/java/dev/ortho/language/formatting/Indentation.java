package dev.ortho.language.formatting;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the pieces of a file, and says how far a line that begins with the next one is indented. */
final class Indentation {
    /** For what is inside a block, or is the body of a statement. */
    private static final int STEP = 2;

    /** For the rest of a statement that was broken. */
    private static final int CONTINUATION = 4;

    /**
     * An open bracket, or an item that has begun.
     *
     * @param base the indentation of the line that it counts as having begun on
     */
    private record Frame(@Nullable Piece bracket, int base, int end) {}

    private final Structure structure;
    private final Deque<Frame> frames = new ArrayDeque<>();
    /** The indentation of the argument that each open parenthesis is at, if that argument began its line. */
    private final Map<Frame, Integer> arguments = new HashMap<>();

    private boolean atArgument;
    private boolean startsLine;
    private int line;

    /** The indentation of the last line that did not continue a statement. */
    private int anchor;

    Indentation(Structure structure) {
        this.structure = structure;
        frames.push(new Frame(null, -STEP, Integer.MAX_VALUE));
    }

    /** For a line that begins with this token, or with a comment before it. */
    int before(Piece token, boolean isComment) {
        Frame frame = frameAround(token);
        Piece bracket = frame.bracket();
        if (token.closes()) {
            return frame.base() + (!isComment ? 0 : token.is("}") ? STEP : CONTINUATION);
        } else if (resumesItem(token)) {
            return frame.base();
        } else if (structure.itemEnd(token) != null || (bracket != null && bracket.is("{"))) {
            return frame.base() + STEP;
        }
        int base = arguments.getOrDefault(frame, Math.max(0, frame.base()));
        return frames.size() == 1 && token.is("package") ? 0 : base + CONTINUATION;
    }

    /** Whether the innermost braces hold values on several lines. */
    boolean isInTable() {
        return frames.stream()
                .map(Frame::bracket)
                .takeWhile(bracket -> bracket != null && bracket.isOfValues())
                .anyMatch(structure::isTall);
    }

    void beginLine(Piece token, int indentation) {
        line = indentation;
        startsLine = true;
        if (structure.itemEnd(token) != null || resumesItem(token) || (token.is("}") && !token.isOfValues())) {
            anchor = indentation;
        }
    }

    void pass(Piece token) {
        Frame around = frameAround(token);
        if (atArgument
                && startsLine
                && around.bracket() != null
                && around.bracket().is("(")) {
            arguments.put(around, line);
        } else if (token.is(",", ";", ")")) {
            arguments.remove(around);
        }
        atArgument = token.is("(", ",", ";");
        startsLine = false;
        Integer end = structure.itemEnd(token);
        if (end != null) {
            frames.push(new Frame(null, anchor, end));
        }
        if (token.opens()) {
            int base = structure.opensBody(token) ? around.base() : token.isOf("Block", "NetlistBlock") ? anchor : line;
            frames.push(new Frame(token, base, Integer.MAX_VALUE));
        } else if (token.closes()) {
            frames.pop();
        }
    }

    private boolean resumesItem(Piece token) {
        return structure.opensBody(token) || token.is("else") || (token.is("while") && token.isOf("DoStatement"));
    }

    private Frame frameAround(Piece token) {
        while (frames.element().end() <= token.offset()) {
            frames.pop();
        }
        return frames.element();
    }
}
