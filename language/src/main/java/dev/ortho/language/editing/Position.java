package dev.ortho.language.editing;

/** A place between two characters. Both numbers count from 0, and the column counts UTF-16 chars. */
public record Position(int line, int column) implements Comparable<Position> {
    @Override
    public int compareTo(Position other) {
        return line != other.line ? Integer.compare(line, other.line) : Integer.compare(column, other.column);
    }
}
