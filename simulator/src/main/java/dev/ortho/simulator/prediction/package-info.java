/**
 * The static analysis behind out-of-order simulation, after Chen (2013) and Cheng et al.: where each process shares
 * something, what it touches there, and how much simulated time must pass before it can get there. Code is analysed
 * once for each declaration, and weighed with the constants of each instance.
 */
@NullMarked
package dev.ortho.simulator.prediction;

import org.jspecify.annotations.NullMarked;
