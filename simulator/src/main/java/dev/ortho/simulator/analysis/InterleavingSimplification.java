package dev.ortho.simulator.analysis;

import java.util.HashSet;
import java.util.Set;

/**
 * Interleaving-concurrency simplification (Yang et al., section 4.2.3). No other process runs during atomic code, so
 * an atomic section needs no set list (Lemma 1), and an entry that no process can be found using or holding needs no
 * test (Lemma 2), nor does one that a process has to itself. {@link Atomicity} has the fixed point; the reduction then drops the events that nothing names.
 */
final class InterleavingSimplification {
    private InterleavingSimplification() {}

    static Coordination apply(Coordination before) {
        Atomicity atomicity = new Atomicity(before.graph());
        Set<Entry> tested = new HashSet<>();
        Set<BoundAwait.Section> holding = new HashSet<>();
        for (BoundAwait await : before.graph().awaits()) {
            for (BoundAwait.Section section : await.sections) {
                for (Entry entry : section.test) {
                    if (atomicity.occupant(entry) != null && before.tested().contains(entry)) {
                        tested.add(entry);
                    }
                }
                if (atomicity.blocker(section.region) != null
                        && before.holding().contains(section)) {
                    holding.add(section);
                }
            }
        }
        return NamedEventReduction.apply(new Coordination(
                before.graph(), before.mediumCentric(), tested, holding, before.counted(), before.checked(), false));
    }
}
