/** The Results view. It reads the JSON report that a launch has the command line write. */
@NullMarked
package dev.ortho.eclipse.results;

import org.jspecify.annotations.NullMarked;
