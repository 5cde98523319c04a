/** Holds the models of the papers on parallel and transaction-level simulation to rules and peers. */
@NullMarked
package dev.ortho.examples.papers;

import org.jspecify.annotations.NullMarked;
