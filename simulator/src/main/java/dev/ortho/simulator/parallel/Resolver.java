package dev.ortho.simulator.parallel;

import dev.ortho.quantities.Resolution;
import dev.ortho.simulator.image.Forecast;
import dev.ortho.simulator.runtime.Weave;
import java.util.List;

/**
 * The quantity managers as one more process, with the last number. It only ever moves in the last sweep of a round,
 * behind the managers' gate, so the next turn of a process that it releases is the first of the next round.
 */
final class Resolver extends ParallelProcess {
    private final Weave managers;

    Resolver(Weave managers, int number) {
        this.managers = managers;
        this.number = number;
        part = -1;
        tick = Key.LAST_SWEEP;
        moved = true;
        sites = new Forecast.Site[] {new Forecast.Site(-1, -1, -1, -1, List.of(managers.bell.domain), List.of())};
        position = 1;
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
                deadline = resolution.hasTimer() ? resolution.earliestTimer() : NO_DEADLINE;
                return;
            } else if (!advance(time, (tick + 1) | Key.LAST_SWEEP)) {
                return;
            }
        }
    }

    @Override
    long turnAfter(ParallelProcess other) {
        return other.tick | Key.LAST_SWEEP;
    }

    @Override
    long lastTurnBefore(long limit) {
        return (limit & ~Key.LAST_SWEEP) - 1;
    }

    @Override
    long firstTick() {
        return Key.LAST_SWEEP;
    }
}
