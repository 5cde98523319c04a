/** Draws a design: chooses its boxes and links, has Eclipse ELK lay them out, and writes SVG. */
@NullMarked
package dev.ortho.simulator.graph;

import org.jspecify.annotations.NullMarked;
