package dev.ortho.sweep.space;

import java.util.Map;

/**
 * One choice of values, by column. A column is a parameter of the top netlist, an element of one, or the top itself.
 * Each value has one spelling, so points are equal if they mean the same. A column that does not apply is absent.
 */
public record Point(Map<String, String> values) {
    public Point {
        values = Map.copyOf(values);
    }
}
