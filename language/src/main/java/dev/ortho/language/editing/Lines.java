package dev.ortho.language.editing;

import dev.ortho.ir.Location;
import dev.ortho.language.syntax.ParsedFile;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Translates between the offsets and the positions of a text, whichever way its lines end. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        this.starts = ParsedFile.lineStarts(text);
    }

    /** A position past the end of its line, or of the text, counts as that end. */
    public int offset(Position position) {
        if (position.line() >= starts.length) {
            return text.length();
        }
        int line = Math.max(0, position.line());
        return starts[line] + Math.min(Math.max(0, position.column()), end(line) - starts[line]);
    }

    public Position position(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - starts[line]);
    }

    public Range range(int start, int end) {
        return new Range(position(start), position(end));
    }

    public Range range(Location location) {
        int start = offset(new Position(location.line() - 1, location.column() - 1));
        return range(start, Math.min(text.length(), start + location.length()));
    }

    /** The text after some edits. */
    public String apply(List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparing(each -> each.range().start()))
                .toList()) {
            result.append(text, done, offset(edit.range().start())).append(edit.text());
            done = offset(edit.range().end());
        }
        return result.append(text, done, text.length()).toString();
    }

    /** What ends the first line, or a line feed if nothing does. */
    public String lineBreak() {
        return starts.length == 1 ? "\n" : text.substring(end(0), starts[1]);
    }

    /** The text of a position's line, up to it. */
    String before(Position position) {
        return text.substring(starts[position.line()], offset(position));
    }

    /** The parts of a stretch that lie on each line, unless they are empty. */
    List<Range> byLine(int start, int end) {
        return IntStream.rangeClosed(position(start).line(), position(end).line())
                .mapToObj(line -> range(Math.max(start, starts[line]), Math.min(end, end(line))))
                .filter(part -> part.start().compareTo(part.end()) < 0)
                .toList();
    }

    /** The offset of a line's break. */
    int end(int line) {
        if (line + 1 == starts.length) {
            return text.length();
        }
        return starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
    }
}
