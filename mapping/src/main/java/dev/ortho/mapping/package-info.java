/** Elaboration: instantiates the netlists of a checked model, binds their ports, and gives an immutable design. */
@NullMarked
package dev.ortho.mapping;

import org.jspecify.annotations.NullMarked;
