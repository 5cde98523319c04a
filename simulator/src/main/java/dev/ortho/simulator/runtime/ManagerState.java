package dev.ortho.simulator.runtime;

import dev.ortho.quantities.Manager;
import dev.ortho.quantities.Policy;
import java.util.Arrays;

/** The base of every generated quantity manager. */
public abstract class ManagerState extends MediumState implements Policy {
    @SuppressWarnings("NullAway.Init") // Set by the weave before any code of the model runs.
    Manager manager;

    /** The process that its code runs in while it resolves. */
    @SuppressWarnings("NullAway.Init") // As above.
    ProcessState resolver;

    /** Whom the observer was last told that it serves. */
    int lastServed = Integer.MIN_VALUE;

    /** An array of each small length, since {@code pending} changes its length with every request. */
    private final Object[][] arrays = new Object[16][];

    public abstract Object[] pending();

    public abstract void setPending(Object[] requests);

    /** Sets the request's {@code process} and {@code since}. */
    public abstract void stamp(Object request, int process, long since);

    public abstract void setIssued(Object request);

    public abstract void resolveIn(ProcessState host);

    public boolean stableIn(ProcessState host) {
        return true;
    }

    public void postcondIn(ProcessState host) {}

    public final void grant(int index) {
        manager.grant(index, Double.NaN);
    }

    public final void grantValue(int index, double value) {
        manager.grant(index, value);
    }

    public final void revoke(int index) {
        manager.revoke(index);
    }

    public final void wake(long time) {
        manager.wake(time);
    }

    @Override
    public final void resolve() {
        resolveIn(resolver);
    }

    @Override
    public final boolean stable() {
        return stableIn(resolver);
    }

    @Override
    public final void postcond() {
        postcondIn(resolver);
    }

    @Override
    public final void append(Object request, int processNumber, long since) {
        stamp(request, processNumber, since);
        Object[] before = pending();
        Object[] after = resized(before, before.length + 1);
        for (int i = 0; i < before.length; i++) {
            after[i] = before[i];
        }
        after[before.length] = request;
        setPending(after);
    }

    @Override
    public final void markIssued(int index) {
        setIssued(pending()[index]);
    }

    @Override
    public final void remove(int index) {
        Object[] before = pending();
        Object[] after = resized(before, before.length - 1);
        for (int i = 0; i < after.length; i++) {
            after[i] = before[i < index ? i : i + 1];
        }
        setPending(after);
        resolver.touch(this);
    }

    /** An array of the same type, with any content. */
    private Object[] resized(Object[] requests, int length) {
        Object[] spare = length < arrays.length ? arrays[length] : null;
        if (spare == null) {
            spare = Arrays.copyOf(requests, length);
            if (length < arrays.length) {
                arrays[length] = spare;
            }
        }
        return spare;
    }
}
