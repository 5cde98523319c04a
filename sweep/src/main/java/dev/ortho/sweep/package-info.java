/**
 * Design-space exploration: describe a {@link dev.ortho.sweep.Sweep}, and run it. The packages below this one are
 * internal.
 */
@NullMarked
package dev.ortho.sweep;

import org.jspecify.annotations.NullMarked;
