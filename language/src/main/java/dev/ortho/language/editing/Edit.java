package dev.ortho.language.editing;

/** Puts a text in the place of a range. Edits that come together do not overlap, and all refer to the old text. */
public record Edit(Range range, String text) {
    static Edit insertion(Position at, String text) {
        return new Edit(new Range(at, at), text);
    }
}
