/** Quantities: what events are annotated with, and the machinery that decides when they may be issued. */
@NullMarked
package dev.ortho.quantities;

import org.jspecify.annotations.NullMarked;
