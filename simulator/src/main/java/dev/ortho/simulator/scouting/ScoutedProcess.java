package dev.ortho.simulator.scouting;

import dev.ortho.simulator.kernel.SequentialProcess;
import dev.ortho.simulator.runtime.Blocked;
import dev.ortho.simulator.runtime.ComponentState;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.WovenOperations;
import org.jspecify.annotations.Nullable;

/** A process of the {@link ScoutKernel}. Unless it is a scout, it takes its turns as in the sequential kernel. */
public class ScoutedProcess extends SequentialProcess {
    @SuppressWarnings("NullAway.Init") // Set by the kernel before any code of the model runs.
    ScoutKernel owner;

    @Nullable
    Scout scout;

    /** The mark of the last call that it has come to. A scout's stack does not show where its follower is. */
    int mark;

    public final void markCall(int number) {
        mark = number;
    }

    /** Stands in for the woven operation. A scout's own link tables have one row. */
    public final void offer(ComponentState self, int table, int row, Object arguments) {
        if (scout == null) {
            WovenOperations.offer(this, self, table, row, arguments);
        } else {
            scout.offer(table, arguments);
        }
    }

    /** Likewise. */
    public final boolean meet(ComponentState self, int table, int row) {
        return scout == null ? WovenOperations.meet(this, self, table, row) : scout.meet(table);
    }

    /** The code of a scout never asks. */
    @Override
    public final long now() {
        return owner.time();
    }

    @Override
    public final Effects effects() {
        return scout == null ? super.effects() : scout.effects();
    }

    @Override
    public final Blocked probe() {
        return scout == null ? super.probe() : scout.follower.probe();
    }
}
