/** Finds and decodes the files of a model and of its libraries. */
@NullMarked
package dev.ortho.simulator.sources;

import org.jspecify.annotations.NullMarked;
