/** The text editor. Each class adapts one of the editor services to the Eclipse interface that shows it. */
@NullMarked
package dev.ortho.eclipse.editor;

import org.jspecify.annotations.NullMarked;
