package dev.ortho.editor;

import dev.ortho.ir.Diagnostic;
import dev.ortho.language.editing.Range;

/** An error or a warning, in the words of {@code ortho check}. */
public record Problem(Range range, Diagnostic.Severity severity, String message) {}
