package dev.ortho.language.editing;

import java.util.List;

/**
 * One way to go on typing.
 *
 * @param detail the declaration on one line, or empty
 * @param documentation the doc comment as Markdown, or empty
 * @param edit replaces the word at the cursor
 * @param imports further edits, above the cursor, without which the name would be unknown
 */
public record Proposal(String label, Kind kind, String detail, String documentation, Edit edit, List<Edit> imports) {}
