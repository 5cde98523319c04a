/** The record of finished runs, from which a sweep resumes and its tables are written. */
@NullMarked
package dev.ortho.sweep.journal;

import org.jspecify.annotations.NullMarked;
