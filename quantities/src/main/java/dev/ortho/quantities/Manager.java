package dev.ortho.quantities;

import dev.ortho.builtins.ModelFailure;
import java.util.Arrays;
import java.util.List;

/** One quantity manager: its open requests, its grants and its timer. */
public final class Manager {
    Request[] pending = new Request[4];
    int count;
    final Policy policy;

    /** The position in the order of resolution. */
    final int order;

    /** How many of the pending requests belong to events that have others. */
    int shared;

    boolean isDue;
    boolean resolving;
    boolean isStable;

    private final Resolution resolution;
    private final int instance;
    private final String path;
    private boolean isSettled;

    /** How many grants there have been in this round, and the request that got the last. */
    private int grants;

    private int lastGranted;
    private boolean hasIssued;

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
        grants++;
        lastGranted = index;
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

    /** The requests that are being issued change nothing by leaving, so they need not make it due. */
    public void settle() {
        isSettled = true;
    }

    /** A process has called one of its {@code update} functions. */
    public void update() {
        resolution.markDue(this);
    }

    /** The instance of the process that made a request, or the index itself if it is one of the observer's two. */
    public int requester(int index) {
        return index == Observer.IDLE || index == Observer.SWITCHING ? index : request(index, "serve").event.instance;
    }

    void admit(Request request, long now) {
        if (count == pending.length) {
            pending = Arrays.copyOf(pending, 2 * count);
        }
        pending[count++] = request;
        shared += request.event.count > 1 ? 1 : 0;
        policy.append(request.fields, request.event.processNumber, now);
    }

    /** It starts with no grants. */
    void beginRound() {
        isDue = false;
        for (int r = 0; grants > 0 && r < count; r++) {
            pending[r].granted = false;
            pending[r].value = Double.NaN;
        }
        grants = 0;
    }

    /** Adds the events that have all their grants, and marks the requests of all that are issued. */
    void decide(List<PendingEvent> issued) {
        for (int r = 0; grants > 0 && r < count; r++) {
            PendingEvent event = pending[r].event;
            if (pending[r].granted && !event.issued && event.isGranted()) {
                event.issued = true;
                issued.add(event);
            }
            if (event.issued) {
                hasIssued = true;
                policy.markIssued(r);
            }
        }
    }

    /** Removes those requests. */
    void retire(Resolution.Host host) {
        if (!hasIssued) {
            return;
        }
        hasIssued = false;
        int kept = 0;
        for (int r = 0; r < count; r++) {
            Request request = pending[r];
            if (request.event.issued) {
                shared -= request.event.count > 1 ? 1 : 0;
                host.issued(this, request.event, request.value);
                policy.remove(kept);
            } else {
                pending[kept++] = request;
            }
        }
        count = kept;
        noteRetirement();
    }

    /** Whether it has made no grant, or just one, in a round that it had to itself. That is the usual round. */
    boolean hasSimpleOutcome() {
        return grants <= 1 && shared == 0;
    }

    /** The rest of such a round: what {@link #decide}, {@code postcond()} and {@link #retire} come to. */
    void conclude(Resolution.Host host) {
        int index = lastGranted;
        if (grants == 0 || !pending[index].granted) {
            policy.postcond();
            return;
        }
        Request request = pending[index];
        grants = 0;
        policy.markIssued(index);
        policy.postcond();
        host.issued(this, request.event, request.value);
        policy.remove(index);
        for (count--; index < count; index++) {
            pending[index] = pending[index + 1];
        }
        noteRetirement();
        request.event.complete();
        host.release(request.event);
    }

    private void noteRetirement() {
        if (!isSettled || shared > 0) {
            resolution.markDue(this);
        }
    }

    private Request toDecide(int index, String verb) {
        if (!resolving) {
            throw new ModelFailure("a manager can " + verb + " a request only while it resolves");
        }
        return request(index, verb);
    }

    private Request request(int index, String verb) {
        if (index < 0 || index >= count) {
            throw new ModelFailure("cannot " + verb + " request " + index + ", with " + count + " pending");
        }
        return pending[index];
    }
}
