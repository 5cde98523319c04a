/**
 * What generated code calls under every kernel: the base classes of processes and media, exclusion, and the world
 * outside the model. Members are public because generated classes live in a class loader of their own.
 */
@NullMarked
package dev.ortho.simulator.runtime;

import org.jspecify.annotations.NullMarked;
