/** Holds the H.264 decoder to the conformance streams and to ffmpeg, and its refinement levels to each other. */
@NullMarked
package dev.ortho.examples.h264;

import org.jspecify.annotations.NullMarked;
