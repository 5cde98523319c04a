/**
 * End-to-end tests. A model is run under every scheduler and optimization level, and must give one result, which in
 * turn must be what the rules of the language or a peer say. Model files are under src/test/models; {@link
 * dev.ortho.conformance.Expectation} describes how they state their results.
 */
@NullMarked
package dev.ortho.conformance;

import org.jspecify.annotations.NullMarked;
