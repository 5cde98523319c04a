/**
 * From text to a syntax tree: the parser's limits, what literals mean, where a node is in its file, and syntax errors
 * in plain words.
 */
@NullMarked
package dev.ortho.language.syntax;

import org.jspecify.annotations.NullMarked;
