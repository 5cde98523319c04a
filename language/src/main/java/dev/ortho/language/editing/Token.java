package dev.ortho.language.editing;

/** A word to colour. It never goes past the end of its line. */
public record Token(Range range, Kind kind, boolean declaration) {}
