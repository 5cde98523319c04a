/** Writes a sweep's results as CSV, as JSON and as a page. Rows pass through one at a time, so memory stays flat. */
@NullMarked
package dev.ortho.sweep.tables;

import org.jspecify.annotations.NullMarked;
