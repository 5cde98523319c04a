package dev.ortho.quantities;

import dev.ortho.ir.ConstraintKind;
import dev.ortho.ir.Edge;
import dev.ortho.ir.Location;
import java.util.List;

/** What the numbers that an {@link Observer} is given stand for. */
public record Catalog(List<Item> instances, List<Probe> probes, List<Constraint> constraints) {
    /** What an instance is. */
    public enum Kind {
        PROCESS,
        MEDIUM,
        MANAGER
    }

    /** An instance, by its path and the name of its declaration. A task's clients are the processes mapped to it. */
    public record Item(String path, String type, Kind kind, List<String> clients) {
        /** An instance that nothing is mapped to. */
        public Item(String path, String type, Kind kind) {
            this(path, type, kind, List.of());
        }
    }

    /**
     * One event of the action of this name in an instance's code. A constraint has probes of its own. In a traced run,
     * so have both events of every service, labelled statement, and action that a netlist names; those are spans.
     */
    public record Probe(int instance, String action, Edge edge, boolean isSpan) {}

    /** The probes and the limits are in the order of the kind. */
    public record Constraint(
            String name, ConstraintKind kind, List<Integer> probes, List<Long> limits, Location location) {}
}
