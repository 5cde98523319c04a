/**
 * Simulates the runs of a sweep, here or through a {@link dev.ortho.sweep.run.Cluster}. A run is one point with one
 * seed. Nothing in this package parses, so a cluster's executors need only the back end.
 */
@NullMarked
package dev.ortho.sweep.run;

import org.jspecify.annotations.NullMarked;
