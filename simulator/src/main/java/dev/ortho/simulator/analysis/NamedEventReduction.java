package dev.ortho.simulator.analysis;

import java.util.HashSet;
import java.util.Set;

/**
 * Named-event reduction (Yang et al., section 4.2.2): the use of an interface is recorded only if some test list
 * names it, and a call looks for a holder only if some set list does.
 */
final class NamedEventReduction {
    private NamedEventReduction() {}

    static Coordination apply(Coordination before) {
        Set<Entry> counted = new HashSet<>();
        Set<Entry> checked = new HashSet<>();
        for (BoundAwait await : before.graph().awaits()) {
            for (BoundAwait.Section section : await.sections) {
                counted.addAll(before.test(section));
                checked.addAll(before.set(section));
            }
        }
        return new Coordination(
                before.graph(),
                before.mediumCentric(),
                before.tested(),
                before.holding(),
                counted,
                checked,
                before.countsAtomicCalls());
    }
}
