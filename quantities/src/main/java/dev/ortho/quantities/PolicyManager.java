package dev.ortho.quantities;

import dev.ortho.builtins.ModelFailure;
import java.util.Arrays;
import java.util.List;

/** A manager that runs a model's code: its open requests, its grants and its timer. */
public final class PolicyManager extends Manager {
    private final Policy policy;
    private Request[] pending = new Request[4];
    private int count;
    private boolean resolving;
    private boolean isSettled;

    /** How many grants there have been in this round, and the request that got the last. */
    private int grants;

    private int lastGranted;
    private boolean hasIssued;

    public PolicyManager(Resolution resolution, Policy policy, int instance, String path) {
        super(resolution, instance, path);
        this.policy = policy;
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

    @Override
    boolean admit(Request request, long now) {
        if (count == pending.length) {
            pending = Arrays.copyOf(pending, 2 * count);
        }
        pending[count++] = request;
        policy.append(request.fields, request.event.processNumber, now);
        resolution.host.requested(this, request.event);
        return true;
    }

    @Override
    void involvePartners() {
        for (int r = 0; r < count; r++) {
            resolution.involve(pending[r].event);
        }
    }

    @Override
    void beginRound() {
        for (int r = 0; grants > 0 && r < count; r++) {
            pending[r].granted = false;
            pending[r].value = Double.NaN;
        }
        grants = 0;
    }

    @Override
    void resolve(long now) {
        resolving = true;
        policy.resolve();
        resolving = false;
    }

    @Override
    boolean stable() {
        return policy.stable();
    }

    @Override
    void decide(List<PendingEvent> issued) {
        for (int r = 0; grants > 0 && r < count; r++) {
            if (pending[r].event.decide(issued)) {
                hasIssued = true;
                policy.markIssued(r);
            }
        }
    }

    @Override
    void postcond() {
        policy.postcond();
    }

    @Override
    void retire() {
        if (!hasIssued) {
            return;
        }
        hasIssued = false;
        int kept = 0;
        for (int r = 0; r < count; r++) {
            Request request = pending[r];
            if (request.event.issued) {
                shared -= request.event.count > 1 ? 1 : 0;
                resolution.host.issued(this, request.event, request.value);
                policy.remove(kept);
            } else {
                pending[kept++] = request;
            }
        }
        count = kept;
        noteRetirement();
    }

    @Override
    void resolveAlone(long now) {
        beginRound();
        resolve(now);
        boolean isFinal = policy.stable();
        if (!isFinal || grants > 1 || shared > 0) {
            resolution.finishRound(this, isFinal, now);
        } else if (grants == 0 || !pending[lastGranted].granted) {
            policy.postcond();
        } else {
            issue(lastGranted);
        }
    }

    /** What {@link #decide}, {@link #postcond} and {@link #retire} come to, for one grant. */
    private void issue(int granted) {
        Request request = pending[granted];
        grants = 0;
        policy.markIssued(granted);
        policy.postcond();
        resolution.host.issued(this, request.event, request.value);
        policy.remove(granted);
        count--;
        for (int index = granted; index < count; index++) {
            pending[index] = pending[index + 1];
        }
        noteRetirement();
        request.event.complete();
        resolution.host.release(request.event);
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
