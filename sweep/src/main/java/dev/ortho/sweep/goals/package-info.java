/** Judges points: means over replications, objectives and requirements, the Pareto front, and the search for it. */
@NullMarked
package dev.ortho.sweep.goals;

import org.jspecify.annotations.NullMarked;
