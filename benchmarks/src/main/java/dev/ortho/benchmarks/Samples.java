package dev.ortho.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Measurements of one thing, in the order in which they were made. */
final class Samples {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    /** Each combined with the peer's measurement of the same round. */
    Samples against(Samples peer, DoubleBinaryOperator figure) {
        Samples figures = new Samples();
        for (int round = 0; round < values.size(); round++) {
            figures.add(figure.applyAsDouble(values.get(round), peer.values.get(round)));
        }
        return figures;
    }

    double median() {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** The median, with the least and the most if there are several. */
    String withSpread(String number, String unit) {
        String median = Row.format(number, median()) + unit;
        return values.size() == 1
                ? median
                : median
                        + Row.format(
                                " (" + number + " to " + number + ")",
                                Collections.min(values),
                                Collections.max(values));
    }
}
