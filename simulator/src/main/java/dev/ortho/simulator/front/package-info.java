/** The way from the files of a model to its checked program, for everything that compiles one. */
@NullMarked
package dev.ortho.simulator.front;

import org.jspecify.annotations.NullMarked;
