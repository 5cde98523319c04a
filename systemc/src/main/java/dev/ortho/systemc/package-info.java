/**
 * Writes a design as C++17 for SystemC. {@link dev.ortho.systemc.SystemCExport} is the way in. The input is the woven
 * design with its coordination analysis, as for the JVM; the run-time support, among the resources, is copied beside it.
 */
@NullMarked
package dev.ortho.systemc;

import org.jspecify.annotations.NullMarked;
