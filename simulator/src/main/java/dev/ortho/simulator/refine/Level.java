package dev.ortho.simulator.refine;

import java.util.Locale;

/** The levels below the specification. Each keeps the decisions of the one before. */
public enum Level {
    ARCHITECTURE("Architecture", "the processes run on processing elements, each as if it had its CPU alone"),
    SCHEDULED("Scheduled", "the processes on a CPU take turns under its RTOS"),
    NETWORK("Network", "the channels between processing elements compete for a bus");

    final String mapping;
    final String meaning;

    Level(String mapping, String meaning) {
        this.mapping = mapping;
        this.meaning = meaning;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of the level's top netlist. */
    public String top() {
        return mapping;
    }

    public String fileName() {
        return word() + "-level.ortho";
    }
}
