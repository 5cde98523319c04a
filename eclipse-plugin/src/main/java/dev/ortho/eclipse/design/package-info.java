/** The Design view: an elaborated model, with its behavior, its architecture and their mapping side by side. */
@NullMarked
package dev.ortho.eclipse.design;

import org.jspecify.annotations.NullMarked;
