package dev.ortho.quantities.statistics;

import dev.ortho.quantities.Catalog;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The actions whose two events have span probes, numbered in the order of their first probes. */
public final class Spans {
    /** The action of a probe that is no span's. */
    public static final int NONE = -1;

    private final List<Action> actions;
    private final int[] actionOfProbe;

    /** The code of this name in an instance. Overloads count as one. */
    public record Action(int instance, String name) {}

    public Spans(Catalog catalog) {
        Map<Action, Integer> numbers = new LinkedHashMap<>();
        actionOfProbe = catalog.probes().stream()
                .mapToInt(probe -> probe.isSpan()
                        ? numbers.computeIfAbsent(new Action(probe.instance(), probe.action()), key -> numbers.size())
                        : NONE)
                .toArray();
        actions = List.copyOf(numbers.keySet());
    }

    public List<Action> actions() {
        return actions;
    }

    public int actionOf(int probe) {
        return actionOfProbe[probe];
    }
}
