/** Keeps compiled designs on disk under a digest of all that went into them, so that a second run starts at once. */
@NullMarked
package dev.ortho.simulator.cache;

import org.jspecify.annotations.NullMarked;
