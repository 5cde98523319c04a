/** The points of a design space: from lists and ranges, from a sample, or from a spreadsheet's table. */
@NullMarked
package dev.ortho.sweep.space;

import org.jspecify.annotations.NullMarked;
