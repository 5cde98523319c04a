package dev.ortho.simulator.parallel;

import dev.ortho.quantities.Resolution;
import dev.ortho.simulator.runtime.Weave;

/**
 * The quantity managers as one more process, with the last number. It only ever moves in the last sweep of a round,
 * behind the managers' gate, so the next turn of a process that it releases is the first of the next round.
 */
final class Resolver extends ParallelProcess {
    private final Weave managers;

    Resolver(Weave managers, int number) {
        this.managers = managers;
        this.number = number;
        tick = Key.LAST_SWEEP;
        moved = true;
    }

    @Override
    public void step() {
        Resolution resolution = managers.resolution;
        while (gate(managers.bell.domain)) {
            if (resolution.isDue(time)) {
                managers.resolve();
            }
            if (!resolution.isDue(time)) {
                block(managers.bell);
                deadline = resolution.hasTimer() ? new Key(resolution.earliestTimer(), Key.LAST_SWEEP, number) : null;
                return;
            } else if (!advance(time, (tick + 1) | Key.LAST_SWEEP)) {
                return;
            }
        }
    }

    @Override
    Key turnAfter(Key change) {
        return new Key(change.time(), change.tick() | Key.LAST_SWEEP, number);
    }
}
