/**
 * Lays a file out. Only the blanks between its words and comments change. The author decides where a statement is
 * broken, and the formatter decides the indentation, the spaces in a line, and the lines of a block's braces.
 */
@NullMarked
package dev.ortho.language.formatting;

import org.jspecify.annotations.NullMarked;
