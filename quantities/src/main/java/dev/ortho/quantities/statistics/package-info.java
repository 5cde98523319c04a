/** Turns what an observer is told into results, in memory that does not grow with the length of the run. */
@NullMarked
package dev.ortho.quantities.statistics;

import org.jspecify.annotations.NullMarked;
