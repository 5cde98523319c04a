package dev.ortho.simulator.trace;

import dev.ortho.ir.InvalidModelException;
import dev.ortho.quantities.Catalog;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the instances to trace. */
public final class InstanceFilter {
    private InstanceFilter() {}

    /**
     * The instances whose path, or that of a netlist or array around them, matches one of the patterns, in which
     * {@code *} stands for any text. With no pattern, all of them.
     *
     * @throws InvalidModelException if a pattern matches nothing
     */
    public static BitSet select(Catalog catalog, List<String> patterns) {
        List<Catalog.Item> instances = catalog.instances();
        BitSet chosen = new BitSet();
        chosen.set(0, instances.size(), patterns.isEmpty());
        for (String pattern : patterns) {
            Pattern compiled = Pattern.compile(
                    Arrays.stream(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"))
                            + "([.\\[].*)?");
            int[] matches = IntStream.range(0, instances.size())
                    .filter(id -> compiled.matcher(instances.get(id).path()).matches())
                    .toArray();
            if (matches.length == 0) {
                throw new InvalidModelException(
                        null, "the trace filter '" + pattern + "' matches no instance" + hint(instances));
            }
            Arrays.stream(matches).forEach(chosen::set);
        }
        return chosen;
    }

    private static String hint(List<Catalog.Item> instances) {
        return instances.isEmpty()
                ? ""
                : "; a path starts below the top netlist, as in '"
                        + instances.get(0).path() + "'";
    }
}
