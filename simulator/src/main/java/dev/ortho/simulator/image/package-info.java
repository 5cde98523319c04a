/** A compiled design: its classes and how to connect their instances. It runs without the front end. */
@NullMarked
package dev.ortho.simulator.image;

import org.jspecify.annotations.NullMarked;
