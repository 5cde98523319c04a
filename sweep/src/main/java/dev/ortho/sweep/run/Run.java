package dev.ortho.sweep.run;

import dev.ortho.simulator.cache.CacheKey;
import java.io.Serializable;
import java.util.SortedMap;

/**
 * One simulation.
 *
 * @param top the netlist's qualified name
 * @param settings as after {@code --set}, each value in its one canonical spelling
 * @param until the last time to simulate, in picoseconds
 */
public record Run(String top, SortedMap<String, String> settings, long until) implements Serializable {
    private static final int ID_DIGITS = 20;

    /** Names the run in the journal, and its folder of files. Stored journals depend on it. */
    public String id() {
        CacheKey key = new CacheKey().add(top).add(until);
        settings.forEach((name, value) -> key.add(name).add(value));
        return key.finish().substring(0, ID_DIGITS);
    }
}
