/**
 * The public Java API: name a {@link dev.ortho.simulator.Model}, describe a {@link dev.ortho.simulator.Simulation} of
 * it, and read the {@link dev.ortho.simulator.Result}. The packages below this one are internal.
 */
@NullMarked
package dev.ortho.simulator;

import org.jspecify.annotations.NullMarked;
