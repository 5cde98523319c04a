package dev.ortho.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** All benchmarks, in the order of the table. */
final class Suite {
    private Suite() {}

    /** By name. Each workload is divided by {@code shrink}, and nothing is built until a benchmark is asked for. */
    static Map<String, Supplier<Benchmark>> benchmarks(Workshop workshop, int shrink) {
        Map<String, Supplier<Benchmark>> all = new LinkedHashMap<>();
        new KernelBound(workshop, shrink).addTo(all);
        new TransactionLevel(workshop, shrink).addTo(all);
        new Pip(workshop, shrink).addTo(all);
        new Parallelism(workshop, shrink).addTo(all);
        new RefinementLevels(workshop, shrink).addTo(all);
        new Scale(workshop, shrink).addTo(all);
        Sweeps sweeps = new Sweeps(workshop, shrink);
        all.put("sweep", sweeps::cost);
        all.put("sweep-memory", sweeps::memory);
        all.put("growth", () -> new Growth(workshop, shrink));
        all.put("editor", () -> new EditorLatency(workshop));
        return all;
    }
}
