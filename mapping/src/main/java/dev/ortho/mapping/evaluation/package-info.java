/**
 * An interpreter for the pure part of the language: what netlists, defaults and the constants that they use compute
 * before a run. A value is boxed as in {@link dev.ortho.ir.Expr.Literal}, or is an {@code Object[]} of an array's
 * elements or a struct's fields.
 */
@NullMarked
package dev.ortho.mapping.evaluation;

import org.jspecify.annotations.NullMarked;
