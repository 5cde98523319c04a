package dev.ortho.language.editing;

import java.util.List;

/** A declaration, and those inside it. The detail is its type or its parameters, or empty. */
public record OutlineEntry(
        String name, Kind kind, String detail, Range range, Range nameRange, List<OutlineEntry> children) {}
