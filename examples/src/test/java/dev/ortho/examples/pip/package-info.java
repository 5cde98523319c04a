/** Holds the picture-in-picture model to ffmpeg's decoder, to IEEE 1180, and to itself in every configuration. */
@NullMarked
package dev.ortho.examples.pip;

import org.jspecify.annotations.NullMarked;
