/** Writes what happens in a run to files as it happens: VCD for waveform viewers, and trace events for Perfetto. */
@NullMarked
package dev.ortho.simulator.trace;

import org.jspecify.annotations.NullMarked;
