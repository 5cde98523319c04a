package dev.ortho.simulator.scouting;

import dev.ortho.simulator.kernel.SequentialProcess;
import dev.ortho.simulator.runtime.Blocked;
import dev.ortho.simulator.runtime.ComponentState;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.WovenOperations;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A process of the {@link ScoutKernel}. Unless it is a scout, it takes its turns as in the sequential kernel. */
public class ScoutedProcess extends SequentialProcess {
    @SuppressWarnings("NullAway.Init") // Set by the kernel before any code of the model runs.
    ScoutKernel owner;

    @Nullable
    Scout scout;

    /** Who has its turns in the kernel: itself, or its scout's follower. */
    SequentialProcess actor = this;

    /** Whether its code runs outside those turns. */
    boolean isAhead;

    /** Whether its next meeting is its scout's business: it is ahead, or its follower has been there already. */
    boolean meetsOnTrail;

    /** The mark of the last call that it has come to. A scout's stack does not show where its follower is. */
    int mark;

    public final void markCall(int number) {
        mark = number;
    }

    /** Stands in for the woven operation. A scout's own link tables have one row. */
    public final void offer(ComponentState self, int table, int row, Object arguments) {
        if (isAhead) {
            scout().offer(table, arguments);
        } else {
            WovenOperations.offer(actor, self, table, row, arguments);
        }
    }

    /** Likewise. */
    public final boolean meet(ComponentState self, int table, int row) {
        if (meetsOnTrail ? scout().meet(table) : WovenOperations.meet(actor, self, table, row)) {
            return true;
        }
        suspended = true;
        return false;
    }

    final Scout scout() {
        return Objects.requireNonNull(scout);
    }

    /** The code of a scout never asks. */
    @Override
    public final long now() {
        return owner.time();
    }

    @Override
    public final Effects effects() {
        return isAhead ? scout().deferred : owner.world();
    }

    @Override
    public final Blocked probe() {
        return actor == this ? super.probe() : actor.probe();
    }
}
