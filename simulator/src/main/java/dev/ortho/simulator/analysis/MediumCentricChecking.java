package dev.ortho.simulator.analysis;

/**
 * The medium-centric approach (Yang et al., section 4.2.1): the same events, but their counts live in the medium, so
 * a check is one comparison. A medium then also knows when it has changed, so wake lists replace polling.
 */
final class MediumCentricChecking {
    private MediumCentricChecking() {}

    static Coordination apply(Coordination before) {
        return new Coordination(
                before.graph(),
                true,
                before.tested(),
                before.holding(),
                before.counted(),
                before.checked(),
                before.countsAtomicCalls());
    }
}
