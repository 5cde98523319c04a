package dev.ortho.simulator.scouting;

import dev.ortho.simulator.runtime.Chain;
import dev.ortho.simulator.runtime.MediumState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The base of a channel that has a scout at one end or both. The tokens are here, and its {@link Level} counts them in
 * simulated time. A scout has been wherever its follower comes, so a slot that the level grants is always there.
 */
public abstract class Pipe extends MediumState {
    /** One side's place in the ring of slots. */
    static final class End {
        final Level.Side side;
        private final ScoutedProcess process;
        private final int capacity;
        /** How many slots it has before the other end has handed any over. */
        private final int lead;

        @SuppressWarnings("NullAway.Init") // Set once both are made.
        private End peer;

        private int index;
        /** How many slots it has handed over, and up to which number it knows that it can go on. */
        private volatile long count;

        private long limit;
        /** Set before the peer's last look at the count, so that one of the two sees the other. */
        private volatile boolean isAwaited;
        /** In a measured run, the giver's chain for each slot. */
        private long @Nullable [] chains;

        private End(ScoutedProcess process, Level level, boolean writes, int capacity) {
            this.process = process;
            this.capacity = capacity;
            lead = writes ? capacity : 0;
            side = level.new Side(writes, capacity);
            process.owner.sides[side.number] = side;
        }

        /** For a scout that is ahead. If it has no slot, it is woken when it has. */
        boolean hasSlot() {
            if (count < limit || sees()) {
                return true;
            }
            peer.isAwaited = true;
            return sees();
        }

        private boolean sees() {
            limit = peer.count + lead;
            return count < limit;
        }

        private int claim() {
            Scout scout = process.scout;
            if (!(scout == null ? side.claim(process) : scout.claim(this))) {
                return -1;
            } else if (chains != null) {
                chain().dependOn(chains[index]);
            }
            return index;
        }

        @SuppressWarnings("NonAtomicVolatileUpdate") // Only this end's process writes its count.
        private void handOver() {
            if (chains != null) {
                chains[index] = chain().charge();
            }
            index = index + 1 == capacity ? 0 : index + 1;
            count++;
            if (isAwaited) {
                isAwaited = false;
                Objects.requireNonNull(peer.process.scout).wake();
            }
            if (process.scout == null) {
                side.handOver(process);
            } else {
                process.scout.handOver(side);
            }
        }

        private Chain chain() {
            return Objects.requireNonNull(process.scout == null ? process.owner.chain : process.scout.chain);
        }
    }

    @SuppressWarnings("NullAway.Init") // Set by connect, before the run.
    private End writer;

    @SuppressWarnings("NullAway.Init") // As above.
    private End reader;

    /** Call it after {@link #initialize}, which rejects a bad capacity. */
    public final void connect(ScoutedProcess writing, ScoutedProcess reading, int slots) {
        Level level = new Level(part);
        writer = new End(writing, level, true, slots);
        reader = new End(reading, level, false, slots);
        writer.peer = reader;
        reader.peer = writer;
        writer.chains = writing.owner.chain == null ? null : new long[slots];
        reader.chains = writer.chains;
    }

    /** The index of the next slot to fill, or -1 if the process must suspend. */
    public final int claimSlot() {
        return writer.claim();
    }

    public final void publishToken() {
        writer.handOver();
    }

    /** The index of the next slot to empty, or -1 if the process must suspend. */
    public final int claimToken() {
        return reader.claim();
    }

    public final void freeSlot() {
        reader.handOver();
    }
}
