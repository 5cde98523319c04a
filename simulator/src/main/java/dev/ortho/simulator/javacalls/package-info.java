/**
 * Finds the Java methods that a model calls, and makes sure that they are pure. It only reads class files: none of the
 * user's code is loaded or run. The checks catch mistakes that would make a result depend on the scheduler; they are no
 * defence against code that is written to get round them.
 */
@NullMarked
package dev.ortho.simulator.javacalls;

import org.jspecify.annotations.NullMarked;
