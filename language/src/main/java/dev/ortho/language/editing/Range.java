package dev.ortho.language.editing;

/** The text from one position up to another. */
public record Range(Position start, Position end) {
    /** Whether the two overlap or touch. */
    public boolean meets(Range other) {
        return start.compareTo(other.end) <= 0 && other.start.compareTo(end) <= 0;
    }

    public boolean isEmpty() {
        return start.equals(end);
    }
}
