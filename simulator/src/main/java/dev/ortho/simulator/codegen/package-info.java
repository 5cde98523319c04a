/**
 * Compiles a design to JVM bytecode. Instances that the analysis treats alike share a class, type parameters are
 * specialized, and port calls are resolved. A function that cannot block is a plain method; one that can is the same
 * method with a way out and back in at each blocking point.
 */
@NullMarked
package dev.ortho.simulator.codegen;

import org.jspecify.annotations.NullMarked;
