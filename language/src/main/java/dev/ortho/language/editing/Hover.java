package dev.ortho.language.editing;

/**
 * What the name in a range stands for.
 *
 * @param declaration as code, on one line
 * @param owner the package or the definition that holds it, or empty
 * @param documentation the doc comment as Markdown, or empty
 */
public record Hover(Range range, String declaration, String owner, String documentation) {}
