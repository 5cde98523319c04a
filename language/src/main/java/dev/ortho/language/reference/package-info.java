/** A reference manual of packages, made from their declarations and doc comments. */
@NullMarked
package dev.ortho.language.reference;

import org.jspecify.annotations.NullMarked;
