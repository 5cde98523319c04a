package dev.ortho.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** All benchmarks, in the order of the table. */
final class Suite {
    private Suite() {}

    /** By name. Nothing is built until a benchmark is asked for. */
    static Map<String, Supplier<Benchmark>> benchmarks(Workshop workshop) {
        Map<String, Supplier<Benchmark>> all = new LinkedHashMap<>();
        new KernelBound(workshop).addTo(all);
        new TransactionLevel(workshop).addTo(all);
        new Pip(workshop).addTo(all);
        new Parallelism(workshop).addTo(all);
        new RefinementLevels(workshop).addTo(all);
        new Scale(workshop).addTo(all);
        Sweeps sweeps = new Sweeps(workshop);
        all.put("sweep", sweeps::cost);
        all.put("sweep-memory", sweeps::memory);
        all.put("growth", () -> new Growth(workshop));
        all.put("editor", () -> new EditorLatency(workshop));
        return all;
    }
}
