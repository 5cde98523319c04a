/**
 * What the built-in operations mean. The checker, the elaborator and generated code all call these methods, so a
 * value is the same wherever it is computed. Nothing here depends on the rest of the product.
 */
@NullMarked
package dev.ortho.builtins;

import org.jspecify.annotations.NullMarked;
