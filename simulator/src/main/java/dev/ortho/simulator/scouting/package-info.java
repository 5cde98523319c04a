/**
 * The kernel of a mapped design whose behavior is a Kahn network. What such a process computes does not depend on when
 * it runs, so as a <i>scout</i> it runs ahead on any thread, with no regard to time. It leaves a <i>trail</i> of what it
 * did to channels, tasks and the world, and in the sequential kernel its <i>follower</i> does that again, at its time.
 */
@NullMarked
package dev.ortho.simulator.scouting;

import org.jspecify.annotations.NullMarked;
