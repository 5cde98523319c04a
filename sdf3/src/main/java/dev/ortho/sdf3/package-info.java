/**
 * Imports synchronous and cyclo-static dataflow graphs from the XML format of SDF3. A file becomes a tree of elements,
 * then a checked graph with its repetition vector, then the text of a behavior over {@code ortho.dataflow}.
 */
@NullMarked
package dev.ortho.sdf3;

import org.jspecify.annotations.NullMarked;
