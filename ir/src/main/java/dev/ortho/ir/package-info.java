/**
 * The checked model: what the type checker makes of the source, with every name resolved and every conversion
 * explicit. It is plain data, so nothing after the checker sees EMF. Declarations refer to each other by qualified
 * name, through {@link dev.ortho.ir.Program}. Passes key their tables on the identity of nodes, so a tree never
 * holds one node twice.
 */
@NullMarked
package dev.ortho.ir;

import org.jspecify.annotations.NullMarked;
