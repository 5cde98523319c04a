package dev.ortho.language.editing;

import dev.ortho.ir.SourceFile;

/** A range of a source file. */
public record Span(SourceFile file, Range range) {}
