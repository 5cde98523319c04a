/** Run As &gt; Ortho Simulation. A launch is {@code ortho run} in a JVM of its own. */
@NullMarked
package dev.ortho.eclipse.launch;

import org.jspecify.annotations.NullMarked;
