/**
 * The Eclipse plugin. {@code workspace} ties Eclipse's resources to the editor services, and each of the other packages
 * is one part of the user interface. The UI thread never reads or checks a model.
 */
@NullMarked
package dev.ortho.eclipse;

import org.jspecify.annotations.NullMarked;
