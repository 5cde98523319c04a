package dev.ortho.simulator.runtime;

import dev.ortho.quantities.Policy;
import java.util.Arrays;

/** A generated manager as resolution sees it. One class serves them all, so that HotSpot can inline these calls. */
final class ModelPolicy implements Policy {
    private final ManagerState state;
    private final Weave weave;

    /** An array of each small length, since {@code pending} changes its length with every request. */
    private final Object[][] arrays = new Object[32][];

    ModelPolicy(ManagerState state, Weave weave) {
        this.state = state;
        this.weave = weave;
    }

    @Override
    public void resolve() {
        state.resolveIn(weave.resolver);
    }

    @Override
    public boolean stable() {
        return state.stableIn(weave.resolver);
    }

    @Override
    public void postcond() {
        state.postcondIn(weave.resolver);
    }

    @Override
    public void append(Object request, int processNumber, long since) {
        state.stamp(request, processNumber, since);
        Object[] before = state.pending();
        Object[] after = resized(before, before.length + 1);
        for (int i = 0; i < before.length; i++) {
            after[i] = before[i];
        }
        after[before.length] = request;
        state.setPending(after);
    }

    @Override
    public void markIssued(int index) {
        state.setIssued(state.pending()[index]);
    }

    @Override
    public void remove(int index) {
        Object[] before = state.pending();
        Object[] after = resized(before, before.length - 1);
        for (int i = 0; i < after.length; i++) {
            after[i] = before[i < index ? i : i + 1];
        }
        state.setPending(after);
        weave.resolver.touch(state);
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
