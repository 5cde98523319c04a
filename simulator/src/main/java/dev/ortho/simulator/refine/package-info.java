/**
 * Refinement, after the System-on-Chip Environment (Chen et al. 2010, section II). From a specification and a file of
 * decisions it writes the architecture and the mapping of a lower level, as Ortho text. The behavior never changes.
 */
@NullMarked
package dev.ortho.simulator.refine;

import org.jspecify.annotations.NullMarked;
