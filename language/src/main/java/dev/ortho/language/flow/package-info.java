/**
 * The rules that need whole bodies or the call graph: returns, purity, blocking and cycles. They read the lowered
 * program, and bear with the gaps that earlier errors leave in it.
 */
@NullMarked
package dev.ortho.language.flow;

import org.jspecify.annotations.NullMarked;
