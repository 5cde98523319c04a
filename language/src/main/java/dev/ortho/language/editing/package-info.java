/**
 * What an editor asks of the language, free of any protocol. An {@link dev.ortho.language.editing.Analyzer} makes a
 * {@link dev.ortho.language.editing.Snapshot} of a model's files, and that answers from what the checker found.
 */
@NullMarked
package dev.ortho.language.editing;

import org.jspecify.annotations.NullMarked;
