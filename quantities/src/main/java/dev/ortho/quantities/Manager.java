package dev.ortho.quantities;

import dev.ortho.builtins.ModelFailure;
import java.util.ArrayList;
import java.util.List;

/** One quantity manager: its open requests, its grants and its timer. */
public final class Manager {
    final List<Request> pending = new ArrayList<>();
    final Policy policy;

    /** The position in the order of resolution. */
    final int order;

    /** How many of the pending requests belong to events that have others. */
    int shared;

    boolean resolving;

    private final Resolution resolution;
    private final int instance;
    private final String path;

    Manager(Resolution resolution, Policy policy, int order, int instance, String path) {
        this.resolution = resolution;
        this.policy = policy;
        this.order = order;
        this.instance = instance;
        this.path = path;
    }

    public int instance() {
        return instance;
    }

    public String path() {
        return path;
    }

    /** The value is NaN for none. */
    public void grant(int index, double value) {
        Request request = toDecide(index, "grant");
        request.granted = true;
        request.value = value;
    }

    public void revoke(int index) {
        Request request = toDecide(index, "revoke");
        request.granted = false;
        request.value = Double.NaN;
    }

    /** Replaces the timer. A time that is not in the future has come. */
    public void wake(long time) {
        resolution.setTimer(this, time);
    }

    /** A process has called one of its {@code update} functions. */
    public void update() {
        resolution.markDue(this);
    }

    /** The instance of the process that made a request, or the index itself if it is one of the observer's two. */
    public int requester(int index) {
        return index == Observer.IDLE || index == Observer.SWITCHING ? index : request(index, "serve").event.instance;
    }

    private Request toDecide(int index, String verb) {
        if (!resolving) {
            throw new ModelFailure("a manager can " + verb + " a request only while it resolves");
        }
        return request(index, verb);
    }

    private Request request(int index, String verb) {
        if (index < 0 || index >= pending.size()) {
            throw new ModelFailure("cannot " + verb + " request " + index + ", with " + pending.size() + " pending");
        }
        return pending.get(index);
    }
}
