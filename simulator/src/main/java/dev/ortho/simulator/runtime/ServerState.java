package dev.ortho.simulator.runtime;

import dev.ortho.quantities.Server;

/** The base of a generated scheduler of the library that a {@link Server} stands in for. Only its set-up is the model's. */
public abstract class ServerState extends MediumState {
    @SuppressWarnings("NullAway.Init") // Set by the weave before any code of the model runs.
    Server server;

    /** Throws if the run has been abandoned. */
    public abstract void poll();

    public final void schedule(int policy, long switchCost, long slice, int slots) {
        server.configure(policy, switchCost, slice, slots);
    }
}
