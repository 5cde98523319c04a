package dev.ortho.quantities;

import java.util.List;

/** One quantity manager, as resolution sees it. */
public abstract sealed class Manager permits PolicyManager, Server {
    final Resolution resolution;

    /** The position in the order of resolution. */
    final int order;

    /** How many of the pending requests belong to events that have others. */
    int shared;

    boolean isDue;
    boolean isStable;

    private final int instance;
    private final String path;

    /** It takes the next place in the order. */
    Manager(Resolution resolution, int instance, String path) {
        this.resolution = resolution;
        this.instance = instance;
        this.path = path;
        order = resolution.add(this);
    }

    public final int instance() {
        return instance;
    }

    public final String path() {
        return path;
    }

    /** Takes a request, and tells the host. Gives whether it must resolve for it. */
    abstract boolean admit(Request request, long now);

    /** Makes due the managers that its pending events wait for. */
    abstract void involvePartners();

    /** It starts with no grants. */
    abstract void beginRound();

    abstract void resolve(long now);

    abstract boolean stable();

    /** Adds the events that have all their grants, and marks the requests of all that are issued. */
    abstract void decide(List<PendingEvent> issued);

    abstract void postcond();

    /** Removes those requests. */
    abstract void retire();

    /** A whole round that it has to itself, with no request that is shared. That is the usual round. */
    abstract void resolveAlone(long now);
}
