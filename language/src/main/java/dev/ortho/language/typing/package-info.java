/** The rules for types, conversions and operators, and constant folding. They work on checked expressions only. */
@NullMarked
package dev.ortho.language.typing;

import org.jspecify.annotations.NullMarked;
