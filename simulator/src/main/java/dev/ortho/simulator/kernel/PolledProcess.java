package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.AwaitTable;
import dev.ortho.simulator.runtime.Blocked;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.Parking;
import dev.ortho.simulator.runtime.ProcessState;

/** A process of the {@link SweepLoop}. When blocked, it tests its condition again at each of its turns. */
public class PolledProcess extends ProcessState {
    static final long NO_TIMER = -1;
    private static final long NEVER = Long.MAX_VALUE;

    @SuppressWarnings("NullAway.Init") // Set by the kernel before any code of the model runs.
    SweepLoop loop;

    /** When its delay or timeout ends. */
    long timer = NO_TIMER;

    private boolean delayed = true;
    private boolean parked;
    private long releaseSweep;

    /** Gives whether the process moved. */
    final boolean takeTurn() {
        if (finished || (delayed && timer > loop.now)) {
            return false;
        }
        moved = delayed;
        delayed = false;
        suspended = false;
        timer = NO_TIMER;
        step();
        finished = !suspended;
        return moved;
    }

    @Override
    public void step() {}

    @Override
    public final long now() {
        return loop.now;
    }

    @Override
    public final boolean delay(long duration) {
        timer = deadline(duration);
        delayed = true;
        suspended = true;
        return false;
    }

    @Override
    public final void block(MediumState medium) {
        if (probing) {
            throw new Blocked(medium, null, null);
        }
        suspended = true;
    }

    @Override
    public final void blockAt(AwaitTable await) {
        if (probing) {
            throw new Blocked(null, await, null);
        }
        suspended = true;
    }

    @Override
    public final void blockUntil(AwaitTable await, long deadline) {
        timer = deadline;
        blockAt(await);
    }

    @Override
    public final void touch(MediumState medium) {}

    @Override
    public final boolean park(MediumState medium) {
        if (!parked) {
            parked = true;
            releaseSweep = NEVER;
            medium.parking().parked.add(this);
            if (medium.parking().wasUnparkedAt(loop.now, loop.sweep)) {
                unparkAll(medium);
            }
        }
        if (loop.sweep < releaseSweep) {
            block(medium);
            return false;
        }
        parked = false;
        pass();
        return true;
    }

    @Override
    public final void unparkAll(MediumState medium) {
        Parking parking = medium.parking();
        parking.unparkedAt(loop.now, loop.sweep);
        for (int i = 0; i < parking.parked.size(); i++) {
            ((PolledProcess) parking.parked.get(i)).releaseSweep = loop.sweep + 1;
        }
        parking.parked.clear();
    }

    @Override
    public final Effects effects() {
        return loop.world;
    }
}
