package dev.ortho.language.editing;

import java.util.List;

/** Edits to a file that mend the error in one of its ranges. */
public record Fix(String title, Range problem, List<Edit> edits) {}
