/** Writes the results of a run as a JSON document, and as a page that holds that document and the code to show it. */
@NullMarked
package dev.ortho.simulator.report;

import org.jspecify.annotations.NullMarked;
