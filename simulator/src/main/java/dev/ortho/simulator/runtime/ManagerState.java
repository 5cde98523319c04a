package dev.ortho.simulator.runtime;

import dev.ortho.quantities.Manager;
import dev.ortho.quantities.Policy;
import dev.ortho.quantities.Request;
import java.util.Arrays;
import java.util.List;

/** The base of every generated quantity manager. */
public abstract class ManagerState extends MediumState implements Policy {
    @SuppressWarnings("NullAway.Init") // Set by the weave before any code of the model runs.
    Manager manager;

    /** The process that its code runs in while it resolves. */
    @SuppressWarnings("NullAway.Init") // As above.
    ProcessState resolver;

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
        Object[] requests = Arrays.copyOf(pending(), pending().length + 1);
        requests[requests.length - 1] = request;
        setPending(requests);
    }

    @Override
    public final void markIssued(int index) {
        setIssued(pending()[index]);
    }

    @Override
    public final void removeIssued(List<Request> pending) {
        Object[] requests = pending();
        int kept = 0;
        for (int i = 0; i < requests.length; i++) {
            if (!pending.get(i).isIssued()) {
                requests[kept++] = requests[i];
            }
        }
        setPending(Arrays.copyOf(requests, kept));
        resolver.touch(this);
    }
}
