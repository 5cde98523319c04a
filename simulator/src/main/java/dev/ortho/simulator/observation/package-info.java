/** Connects a run to its statistics and constraints, and to the report and trace files that were asked for. */
@NullMarked
package dev.ortho.simulator.observation;

import org.jspecify.annotations.NullMarked;
