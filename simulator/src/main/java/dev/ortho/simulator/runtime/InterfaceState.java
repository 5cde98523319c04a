package dev.ortho.simulator.runtime;

/** One interface of one medium: what an entry of a test or set list means. */
public final class InterfaceState {
    public final MediumState medium;
    public final String name;
    final Claim use = new Claim();
    final Claim hold = new Claim();

    /** Using, or holding, the interface. Only medium-centric checking keeps the count. */
    static final class Claim {
        int count;
    }

    public InterfaceState(MediumState medium, String name) {
        this.medium = medium;
        this.name = name;
    }

    public boolean isUsedBy(ProcessState process) {
        return process.claims.count(use) > 0;
    }

    public boolean isHeldBy(ProcessState process) {
        return process.claims.count(hold) > 0;
    }
}
