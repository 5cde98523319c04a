package dev.ortho.simulator.trace;

import dev.ortho.mapping.Design;
import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.Observer;
import dev.ortho.quantities.statistics.Spans;
import java.util.BitSet;
import java.util.List;

/** What the traces of one run are about. */
public final class Subject {
    private final Catalog catalog;
    private final String top;
    private final BitSet chosen;
    private final Spans spans;
    private final List<Abilities> abilities;

    /** The set holds the instances to trace, by their positions in the catalog. */
    public Subject(Design design, Catalog catalog, BitSet chosen) {
        this.catalog = catalog;
        this.chosen = chosen;
        top = design.top().substring(design.top().lastIndexOf('.') + 1);
        spans = new Spans(catalog);
        abilities = design.instances().stream()
                .map(instance -> Abilities.of(design.program(), instance))
                .toList();
    }

    Catalog catalog() {
        return catalog;
    }

    String top() {
        return top;
    }

    Spans spans() {
        return spans;
    }

    int size() {
        return catalog.instances().size();
    }

    String path(int instance) {
        return catalog.instances().get(instance).path();
    }

    Abilities abilities(int instance) {
        return abilities.get(instance);
    }

    boolean has(int instance) {
        return chosen.get(instance);
    }

    /** A constraint is traced along with the instance of any of its events. */
    boolean has(Catalog.Constraint constraint) {
        return constraint.probes().stream()
                .anyMatch(probe -> has(catalog.probes().get(probe).instance()));
    }

    /** A process's path, or a word for the two other states of a resource. */
    String holderName(int holder) {
        return holder >= 0 ? path(holder) : holder == Observer.IDLE ? "(idle)" : "(switching)";
    }
}
