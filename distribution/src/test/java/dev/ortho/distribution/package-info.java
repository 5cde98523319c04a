/** Tests of the archive as a user gets it. */
@NullMarked
package dev.ortho.distribution;

import org.jspecify.annotations.NullMarked;
