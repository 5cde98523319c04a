package dev.ortho.simulator.runtime;

/** What one {@code await} of one instance refers to. The lists are by guarded branch. */
public final class AwaitTable {
    public final MediumState[] guardMedia;
    public final InterfaceState[][] tests;
    public final InterfaceState[][] sets;
    public final int domain;

    public AwaitTable(MediumState[] guardMedia, InterfaceState[][] tests, InterfaceState[][] sets, int domain) {
        this.guardMedia = guardMedia;
        this.tests = tests;
        this.sets = sets;
        this.domain = domain;
    }

    /** Makes the process a watcher of every medium whose change could enable a branch. */
    public void watch(ProcessState process) {
        for (MediumState medium : guardMedia) {
            medium.watch(process);
        }
        for (InterfaceState[] test : tests) {
            for (InterfaceState entry : test) {
                entry.medium.watch(process);
            }
        }
    }
}
