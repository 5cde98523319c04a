/** New &gt; Ortho Project. */
@NullMarked
package dev.ortho.eclipse.wizard;

import org.jspecify.annotations.NullMarked;
