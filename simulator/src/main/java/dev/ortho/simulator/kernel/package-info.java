/** The two kernels that run on one thread: the literal sweep loop, and the fast one with wake lists. */
@NullMarked
package dev.ortho.simulator.kernel;

import org.jspecify.annotations.NullMarked;
