/**
 * Checks the syntax trees and lowers them to {@link dev.ortho.ir.Program} in one walk, which {@link
 * dev.ortho.language.checking.ProgramChecker} starts. What one declaration shows to others is worked out on demand and
 * remembered, so declarations may come in any order. A piece with an error is left out of the result.
 */
@NullMarked
package dev.ortho.language.checking;

import org.jspecify.annotations.NullMarked;
