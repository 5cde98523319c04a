/** Loads a compiled design, connects its instances, runs them on a kernel, and words the ending for the user. */
@NullMarked
package dev.ortho.simulator.launch;

import org.jspecify.annotations.NullMarked;
