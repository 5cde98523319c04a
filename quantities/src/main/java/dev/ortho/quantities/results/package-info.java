/**
 * What a run measured, as plain values. This package is part of the public API. Times are picoseconds, and instances
 * are given by their paths. Everything here is the same under every scheduler, thread count and optimization level.
 */
@NullMarked
package dev.ortho.quantities.results;

import org.jspecify.annotations.NullMarked;
