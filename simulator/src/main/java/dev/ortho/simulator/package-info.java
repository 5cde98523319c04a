/**
 * The public Java API: describe a {@link dev.ortho.simulator.Simulation}, then check, explain or run it. Apart from the
 * two enums that it names, the packages below this one are internal.
 */
@NullMarked
package dev.ortho.simulator;

import org.jspecify.annotations.NullMarked;
