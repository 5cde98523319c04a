package dev.ortho.simulator.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The work that exclusion still takes at run time. Each optimization pass takes one and gives one with less.
 *
 * @param mediumCentric whether the medium keeps the counts, rather than every check asking every process
 * @param tested the entries that stay in test lists
 * @param holding the sections that keep their set lists
 * @param counted the interfaces whose functions record that they are in use
 * @param checked the interfaces whose calls look for a holder first
 * @param countsAtomicCalls whether use is recorded even around a function that cannot block
 */
public record Coordination(
        CallGraph graph,
        boolean mediumCentric,
        Set<Entry> tested,
        Set<BoundAwait.Section> holding,
        Set<Entry> counted,
        Set<Entry> checked,
        boolean countsAtomicCalls) {

    /** Runs the passes of a level. */
    public static Coordination of(CallGraph graph, Optimization level) {
        Coordination result = ProcessCentricBaseline.of(graph);
        if (level.compareTo(Optimization.MC) >= 0) {
            result = MediumCentricChecking.apply(result);
        }
        if (level == Optimization.NER) {
            result = NamedEventReduction.apply(result);
        }
        // This one ends with the reduction.
        return level == Optimization.FULL ? InterleavingSimplification.apply(result) : result;
    }

    /** What is left of a section's test list. */
    public List<Entry> test(BoundAwait.Section section) {
        for (Entry entry : section.test) {
            if (tested.contains(entry)) {
                return section.test.stream().filter(tested::contains).toList();
            }
        }
        return List.of();
    }

    /** What is left of a section's set list. */
    public List<Entry> set(BoundAwait.Section section) {
        return holding.contains(section) ? section.set : List.of();
    }

    public boolean canBlock(BoundAwait await) {
        return await.canBlock(section -> !test(section).isEmpty());
    }

    /** The media whose change can end a wait at the statement. */
    public Set<Integer> watched(BoundAwait await) {
        Set<Integer> media = new LinkedHashSet<>(await.guardMedia);
        await.sections.forEach(section -> test(section).forEach(entry -> media.add(entry.medium())));
        return media;
    }
}
