/**
 * The files that a user is editing, on disk and in buffers, and the models that they make up. {@link
 * dev.ortho.editor.Workspace} is the way in, for the language server and for the Eclipse plugin alike.
 */
@NullMarked
package dev.ortho.editor;

import org.jspecify.annotations.NullMarked;
