/**
 * Text in, checked model out. {@link dev.ortho.language.Frontend} is the way in for a program, and {@link
 * dev.ortho.language.OrthoStandaloneSetup} for an Xtext tool. A model passes through the packages {@code syntax},
 * {@code scoping}, {@code checking} (with {@code typing}) and {@code flow}; {@code validation} runs them.
 */
@NullMarked
package dev.ortho.language;

import org.jspecify.annotations.NullMarked;
