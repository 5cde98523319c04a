/** Typed adapters for JFace's viewers, and small pieces of forms. */
@NullMarked
package dev.ortho.eclipse.widgets;

import org.jspecify.annotations.NullMarked;
