package dev.ortho.benchmarks;

import java.io.IOException;
import java.util.List;

/** What one name on the command line measures. */
interface Benchmark {
    List<Row> measure(Referee referee) throws IOException;
}
