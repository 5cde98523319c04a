/** The workspace behind the Language Server Protocol. It only translates; every answer is the workspace's. */
@NullMarked
package dev.ortho.editor.lsp;

import org.jspecify.annotations.NullMarked;
