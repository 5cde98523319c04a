/**
 * Runs whole programs against each other and prints the ratios. {@link dev.ortho.benchmarks.Suite} says what is
 * compared; the rest measures and reports. Ortho is run through its launcher, as a user would run it.
 */
@NullMarked
package dev.ortho.benchmarks;

import org.jspecify.annotations.NullMarked;
