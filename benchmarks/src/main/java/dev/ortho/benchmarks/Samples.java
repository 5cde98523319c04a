package dev.ortho.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The measurements of one contender. */
final class Samples {
    private final String label;
    private final List<Double> sorted = new ArrayList<>();

    Samples(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    void add(double value) {
        sorted.add(value);
        Collections.sort(sorted);
    }

    double least() {
        return sorted.get(0);
    }

    double most() {
        return sorted.get(sorted.size() - 1);
    }

    double median() {
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
