/**
 * The parallel engine. Each process carries its own stamp, and runs its private code whenever a worker is free. Three
 * things keep the result that of the sweep loop: a {@link dev.ortho.simulator.parallel.Ring} passes stamps along with
 * its tokens, a {@link dev.ortho.simulator.parallel.Gate} orders all other shared actions by key, and the {@link
 * dev.ortho.simulator.parallel.Journal} commits effects by key. One lock guards all scheduling state.
 */
@NullMarked
package dev.ortho.simulator.parallel;

import org.jspecify.annotations.NullMarked;
