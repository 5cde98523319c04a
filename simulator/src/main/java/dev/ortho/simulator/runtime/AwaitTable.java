package dev.ortho.simulator.runtime;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** What one {@code await} of one instance refers to. The lists are by guarded branch. */
public final class AwaitTable {
    public final MediumState[] guardMedia;
    public final InterfaceState[][] tests;
    public final InterfaceState[][] sets;
    public final int domain;

    /** Every medium whose change could enable a branch. */
    public final MediumState[] watched;

    public AwaitTable(MediumState[] guardMedia, InterfaceState[][] tests, InterfaceState[][] sets, int domain) {
        this.guardMedia = guardMedia;
        this.tests = tests;
        this.sets = sets;
        this.domain = domain;
        Set<MediumState> media = new LinkedHashSet<>(Arrays.asList(guardMedia));
        for (InterfaceState[] test : tests) {
            for (InterfaceState entry : test) {
                media.add(entry.medium);
            }
        }
        watched = media.toArray(new MediumState[0]);
    }
}
