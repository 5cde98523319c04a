package dev.ortho.editor;

import dev.ortho.language.editing.Range;
import java.nio.file.Path;

/** A range of a file on disk. */
public record Place(Path file, Range range) {}
