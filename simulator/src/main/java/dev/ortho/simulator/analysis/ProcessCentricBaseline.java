package dev.ortho.simulator.analysis;

import java.util.HashSet;
import java.util.Set;

/**
 * No optimization (Yang et al., section 4.2): both ends of every interface call are named events, every list is as
 * written, and each check asks all other processes.
 */
final class ProcessCentricBaseline {
    private ProcessCentricBaseline() {}

    static Coordination of(CallGraph graph) {
        Set<Entry> all = graph.allEntries();
        Set<BoundAwait.Section> sections = new HashSet<>(2 * graph.awaits().size());
        graph.awaits().forEach(await -> sections.addAll(await.sections));
        return new Coordination(graph, false, all, sections, all, all, true);
    }
}
