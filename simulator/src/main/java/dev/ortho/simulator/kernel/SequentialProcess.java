package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.AwaitTable;
import dev.ortho.simulator.runtime.Blocked;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.Parking;
import dev.ortho.simulator.runtime.ProcessList;
import dev.ortho.simulator.runtime.ProcessState;

/** A process of the {@link SequentialKernel}. When blocked, it is woken by a change to a medium that it watches. */
public class SequentialProcess extends ProcessState {
    @SuppressWarnings("NullAway.Init") // Set by the kernel before any code of the model runs.
    SequentialKernel kernel;

    /** Whether it waits for a condition, so that waking it too often is harmless. */
    boolean watching;

    private boolean unparked;

    @Override
    public void step() {}

    @Override
    public long now() {
        return kernel.now;
    }

    @Override
    public final boolean delay(long duration) {
        if (duration == 0) {
            kernel.ready.add(number);
        } else {
            kernel.timers.set(number, deadline(duration));
        }
        suspended = true;
        return false;
    }

    @Override
    public final void block(MediumState medium) {
        if (probing) {
            throw new Blocked(medium, null, null);
        }
        medium.watch(this);
        watching = true;
        suspended = true;
    }

    @Override
    public final void blockAt(AwaitTable await) {
        if (probing) {
            throw new Blocked(null, await, null);
        }
        await.watch(this);
        watching = true;
        suspended = true;
    }

    @Override
    public final void blockUntil(AwaitTable await, long deadline) {
        if (!kernel.timers.isSet(number)) {
            kernel.timers.set(number, deadline);
        }
        blockAt(await);
    }

    @Override
    public final void cancelTimeout() {
        kernel.timers.cancel(number);
    }

    @Override
    public final void touch(MediumState medium) {
        ProcessState first = medium.watcher;
        if (first != null) {
            medium.watcher = null;
            wake(first);
            ProcessList more = medium.moreWatchers;
            if (more != null) {
                wakeAll(more);
            }
        }
    }

    private void wakeAll(ProcessList watchers) {
        for (int i = 0; i < watchers.size(); i++) {
            wake(watchers.get(i));
        }
        watchers.clear();
    }

    private void wake(ProcessState watcher) {
        if (((SequentialProcess) watcher).watching) {
            kernel.ready.add(watcher.number);
        }
    }

    @Override
    public boolean park(MediumState medium) {
        if (unparked) {
            unparked = false;
            pass();
            return true;
        } else if (probing) {
            throw new Blocked(medium, null, null);
        }
        Parking parking = medium.parking();
        if (parking.wasUnparkedAt(kernel.now, kernel.sweep)) {
            release(this);
        } else {
            parking.parked.add(this);
        }
        suspended = true;
        return false;
    }

    @Override
    public void unparkAll(MediumState medium) {
        Parking parking = medium.parking();
        parking.unparkedAt(kernel.now, kernel.sweep);
        for (int i = 0; i < parking.parked.size(); i++) {
            release((SequentialProcess) parking.parked.get(i));
        }
        parking.parked.clear();
    }

    private void release(SequentialProcess process) {
        process.unparked = true;
        kernel.released.add(process);
    }

    @Override
    public Effects effects() {
        return kernel.world;
    }
}
