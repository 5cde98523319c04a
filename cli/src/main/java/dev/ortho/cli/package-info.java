/** The {@code ortho} command. It turns arguments into calls of the simulator's API, and reports what came of them. */
@NullMarked
package dev.ortho.cli;

import org.jspecify.annotations.NullMarked;
