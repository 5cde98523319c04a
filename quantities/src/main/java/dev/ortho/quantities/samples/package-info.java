/** Sums up any number of values in bounded memory: sets of times, and levels that change over time. */
@NullMarked
package dev.ortho.quantities.samples;

import org.jspecify.annotations.NullMarked;
