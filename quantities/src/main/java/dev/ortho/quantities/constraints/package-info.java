/**
 * Checks performance constraints as a run goes on, in the manner of the trace checkers for Metropolis's logic of
 * constraints: each kind keeps only the instances of its events that it has yet to judge.
 */
@NullMarked
package dev.ortho.quantities.constraints;

import org.jspecify.annotations.NullMarked;
