/**
 * What can be known about a design before it runs: who calls what, which coordination each optimization level
 * leaves (Yang et al., section 4.2), and what the processes share. All of it is per instance.
 */
@NullMarked
package dev.ortho.simulator.analysis;

import org.jspecify.annotations.NullMarked;
