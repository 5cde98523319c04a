/** Runs the checks, for the command line and for an editor alike, and offers their results as Xtext's services. */
@NullMarked
package dev.ortho.language.validation;

import org.jspecify.annotations.NullMarked;
