/** Which declaration a name means: packages and imports, the names inside a declaration, and a netlist's instances. */
@NullMarked
package dev.ortho.language.scoping;

import org.jspecify.annotations.NullMarked;
