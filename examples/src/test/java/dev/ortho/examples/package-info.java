/** Runs the small examples, and the listings and commands of the tutorial. */
@NullMarked
package dev.ortho.examples;

import org.jspecify.annotations.NullMarked;
