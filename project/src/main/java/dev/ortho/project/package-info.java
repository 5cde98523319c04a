/**
 * Finds and decodes the files of a model and of its libraries, as a command line or a project file names them. The
 * command line and the editors both read through this package, so they see the same model.
 */
@NullMarked
package dev.ortho.project;

import org.jspecify.annotations.NullMarked;
