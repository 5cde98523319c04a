package dev.ortho.simulator.runtime;

import org.jspecify.annotations.Nullable;

/** The base of every generated medium. Under the parallel engine, its domain's gate guards all of this. */
public abstract class MediumState extends ComponentState {
    private static final InterfaceState[] NO_INTERFACES = {};

    public InterfaceState[] interfaces = NO_INTERFACES;
    public int domain;

    /** Under the sequential kernel, the members of {@link #cohort} to wake when this medium changes. */
    public long waiters;

    @SuppressWarnings("NullAway.Init") // Set before any bit of the waiters is.
    public Cohort cohort;

    /** A process to wake when this medium changes. One is the usual number, so it has a field of its own. */
    public @Nullable ProcessState watcher;

    /** The other watchers. It is empty while {@link #watcher} is null. */
    public @Nullable ProcessList moreWatchers;

    private @Nullable Parking parking;

    /** Adds a watcher. A process that has gone on meanwhile stays on the list until the next change. */
    public final void watch(ProcessState process) {
        if (watcher == null) {
            watcher = process;
        } else {
            watchToo(process);
        }
    }

    private void watchToo(ProcessState process) {
        if (moreWatchers == null) {
            moreWatchers = new ProcessList();
        }
        moreWatchers.add(process);
    }

    public final Parking parking() {
        if (parking == null) {
            parking = new Parking();
        }
        return parking;
    }
}
