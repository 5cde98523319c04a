/** Keeps the editor services in step with Eclipse's resources and buffers, and turns their findings into markers. */
@NullMarked
package dev.ortho.eclipse.workspace;

import org.jspecify.annotations.NullMarked;
