package dev.ortho.simulator.runtime;

import dev.ortho.quantities.PolicyManager;

/** The base of a generated quantity manager whose own code resolves. */
public abstract class ManagerState extends MediumState {
    @SuppressWarnings("NullAway.Init") // Set by the weave before any code of the model runs.
    PolicyManager manager;

    /** Whom the observer was last told that it serves. */
    int lastServed = Integer.MIN_VALUE;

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

    public final void settled() {
        manager.settle();
    }
}
