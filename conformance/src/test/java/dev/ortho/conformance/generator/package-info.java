/**
 * Seeded generators of models. A {@link dev.ortho.conformance.generator.RandomNetwork} is concurrent, and is judged
 * against the plain sweep loop; a {@link dev.ortho.conformance.generator.RandomProgram} is one process, and comes with
 * the output that the rules for values give.
 */
@NullMarked
package dev.ortho.conformance.generator;

import org.jspecify.annotations.NullMarked;
