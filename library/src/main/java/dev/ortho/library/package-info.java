/**
 * The standard library. The models themselves are Ortho sources among this module's resources, one folder a package;
 * the Java here only finds them.
 */
@NullMarked
package dev.ortho.library;

import org.jspecify.annotations.NullMarked;
