/**
 * Race diagnosis while a model runs. The sequential kernel runs processes that keep a vector clock and the exclusion
 * that they are under, and that compare each access to a medium's field with the others of the same simulated time.
 */
@NullMarked
package dev.ortho.simulator.races;

import org.jspecify.annotations.NullMarked;
