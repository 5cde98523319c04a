package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.AwaitTable;
import dev.ortho.simulator.runtime.Blocked;
import dev.ortho.simulator.runtime.Cohort;
import dev.ortho.simulator.runtime.Effects;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.Parking;
import dev.ortho.simulator.runtime.ProcessList;
import dev.ortho.simulator.runtime.ProcessState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A process of the {@link SequentialKernel}. When blocked, it is woken by a change to a medium that it watches. If it
 * waits for one medium alone, it is mostly a bit in that medium's mask; otherwise it is on lists of watchers.
 */
public class SequentialProcess extends ProcessState {
    @SuppressWarnings("NullAway.Init") // Set by the kernel before any code of the model runs.
    SequentialKernel kernel;

    @SuppressWarnings("NullAway.Init") // As above.
    private Cohort cohort;

    long bit;

    /** Those of its cohort that come straight after it, and have the same {@link #sensitivity}. */
    long kin;

    /** Whether it waits on lists of watchers, which may also have it from an earlier wait. */
    private boolean watching;

    private boolean parked;

    // Its place in a medium's line.
    long threshold;

    @Nullable
    SequentialProcess nextInLine;

    final void join(SequentialKernel owner, Cohort own) {
        kernel = owner;
        cohort = own;
        bit = 1L << number;
        own.members[number & (Long.SIZE - 1)] = this;
    }

    @Override
    public void step() {}

    /** The event that its {@code thread()} waits for in a loop, if there is one. */
    public @Nullable MediumState sensitivity() {
        return null;
    }

    /**
     * Takes a turn. If it has been released from that wait and comes back to it, it gives true, and leaves it to the
     * caller to count the step and to park it.
     */
    public boolean react() {
        suspended = false;
        step();
        return false;
    }

    final void endTurn() {
        if (!suspended) {
            finished = true;
        }
        if (moved) {
            moved = false;
            kernel.steps++;
        }
    }

    @Override
    public long now() {
        return kernel.now;
    }

    @Override
    public final boolean delay(long duration) {
        if (duration == 0) {
            cohort.wake(bit);
        } else {
            long deadline = deadline(duration);
            if (kernel.skipsTo(deadline, cohort)) {
                return true;
            }
            kernel.timers.setFirm(number, deadline);
        }
        suspended = true;
        return false;
    }

    @Override
    public final void block(MediumState medium) {
        if (medium.cohort == cohort) {
            medium.waiters |= bit;
        } else {
            blockAsStranger(medium);
        }
        suspended = true;
    }

    private void blockAsStranger(MediumState medium) {
        if (probing) {
            throw new Blocked(medium, null, null);
        } else if (medium.waiters == 0) {
            medium.cohort = cohort;
            medium.waiters = bit;
        } else {
            watch(medium);
        }
    }

    /** Blocks until the counter of the medium, which this is the line of, is at least so much. */
    public final void blockBelow(MediumState medium, Line line, long least) {
        if (probing) {
            throw new Blocked(medium, null, null);
        }
        threshold = least;
        line.add(this);
        suspended = true;
    }

    final void wake() {
        cohort.wake(bit);
    }

    @Override
    public final void blockAt(AwaitTable await) {
        if (probing) {
            throw new Blocked(null, await, null);
        }
        for (MediumState medium : await.watched) {
            watch(medium);
        }
        suspended = true;
    }

    /** The mask is never empty while the list has someone, so that a change needs to look only at the mask. */
    private void watch(MediumState medium) {
        if (medium.waiters == 0) {
            medium.cohort = kernel.ready.nobody;
            medium.waiters = 1;
        }
        medium.watch(this);
        watching = true;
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
        watching = false;
        kernel.timers.cancel(number);
    }

    @Override
    public final void touch(MediumState medium) {
        long waiters = medium.waiters;
        if (waiters != 0) {
            medium.waiters = 0;
            medium.cohort.wake(waiters);
            if (medium.watcher != null) {
                wakeWatchers(medium);
            }
        }
    }

    private static void wakeWatchers(MediumState medium) {
        ((SequentialProcess) Objects.requireNonNull(medium.watcher)).wakeIfWatching();
        medium.watcher = null;
        ProcessList more = medium.moreWatchers;
        if (more != null) {
            for (int i = 0; i < more.size(); i++) {
                ((SequentialProcess) more.get(i)).wakeIfWatching();
            }
            more.clear();
        }
    }

    private void wakeIfWatching() {
        if (watching) {
            watching = false;
            cohort.wake(bit);
        }
    }

    /** Nothing but its release gives a parked process a turn. */
    @Override
    public boolean park(MediumState medium) {
        if (parked) {
            parked = false;
            pass();
            return true;
        }
        if (probing) {
            throw new Blocked(medium, null, null);
        }
        parkOnce(medium);
        parked = true;
        return false;
    }

    /** For code that goes on after this call when it is next resumed. */
    public final void parkOnce(MediumState medium) {
        medium.parking().add(cohort, bit);
        suspended = true;
    }

    /** Such code asks first. If so, it has not been released. */
    public final boolean isProbed() {
        return probing;
    }

    @Override
    public void unparkAll(MediumState medium) {
        Parking parking = medium.parking();
        if (!parking.wasUnparkedAt(0, kernel.sweep)) {
            parking.unparkedAt(0, kernel.sweep);
            kernel.unparkAfterSweep(parking);
        }
    }

    /** In a cohort of its own it takes the slow way wherever it blocks, so the quick ways need not ask. */
    @Override
    protected final void prepareProbe() {
        cohort = new Cohort(0, new long[1]);
        parked = false;
    }

    @Override
    public Effects effects() {
        return kernel.world;
    }
}
