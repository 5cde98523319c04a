/**
 * Runs a sweep on Apache Spark, one task for each run. The driver keeps the journal and writes the tables. Executors
 * are sent Ortho's back end, the checked program and the files that it reads, so they need nothing but Spark.
 */
@NullMarked
package dev.ortho.spark;

import org.jspecify.annotations.NullMarked;
