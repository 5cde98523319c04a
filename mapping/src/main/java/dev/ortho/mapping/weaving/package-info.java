/**
 * Weaves a design's relations into its code. Each event that something names gets statements that call the
 * simulator; all other code stays as it is, and instances that are woven alike still share one declaration. What
 * differs between them, such as which class or manager, goes into link tables.
 */
@NullMarked
package dev.ortho.mapping.weaving;

import org.jspecify.annotations.NullMarked;
