package dev.ortho.simulator.scouting;

import dev.ortho.simulator.runtime.Chain;
import dev.ortho.simulator.runtime.Handles;
import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The base of a channel that has a scout at one end or both. The tokens are here, and its {@link Level} counts them in
 * simulated time. A scout has been wherever its follower comes, so a slot that the level grants is always there.
 */
public abstract class Pipe extends MediumState {
    /** One side's place in the ring of slots. */
    static final class End {
        private static final VarHandle COUNT = Handles.of(MethodHandles.lookup(), End.class, "count", long.class);

        final int side;
        private final ScoutedProcess process;
        private final ProcessState actor;
        private final Level level;
        private final int capacity;

        @SuppressWarnings("NullAway.Init") // Set once both are made.
        private End peer;

        /** Whether either end may be on another thread than the kernel. A measured run always takes that way. */
        private boolean isApart;

        private int index;
        /** How many slots it has handed over, and up to which number it knows that it can go on. */
        private long count;

        private long limit;
        /** Set before the peer's last look at the count, so that one of the two sees the other. */
        private volatile boolean isAwaited;
        /** In a measured run, the giver's chain for each slot. */
        private long @Nullable [] chains;

        private End(ScoutedProcess process, Level level, boolean writes, int capacity) {
            this.process = process;
            this.level = level;
            this.capacity = capacity;
            actor = process.actor;
            side = Level.side(level.part, writes);
            if (process.scout != null) {
                process.scout.ends.add(this);
            }
        }

        /** Its scout is about to go ahead, or is back. */
        void noteMove() {
            isApart = process.isAhead || peer.process.isAhead || chains != null;
            peer.isApart = isApart;
        }

        /** For a scout that is ahead. If it has no slot, it is woken when it has. */
        boolean hasSlot() {
            if (count < limit || seesSlot()) {
                return true;
            }
            peer.isAwaited = true;
            return seesSlot();
        }

        private boolean seesSlot() {
            limit = (long) COUNT.getVolatile(peer) + (Level.writes(side) ? capacity : 0);
            return count < limit;
        }

        private int claim(boolean writes) {
            if (isApart ? claimApart(writes) : level.claim(actor, writes)) {
                return index;
            }
            process.suspended = true;
            return -1;
        }

        private boolean claimApart(boolean writes) {
            boolean has = process.isAhead ? process.scout().claim(this) : level.claim(actor, writes);
            if (has && chains != null) {
                chain().dependOn(chains[index]);
            }
            return has;
        }

        private void handOver(boolean writes) {
            if (isApart) {
                handOverApart(writes);
            } else {
                count++;
                level.handOver(actor, writes);
            }
            index = index + 1 == capacity ? 0 : index + 1;
        }

        private void handOverApart(boolean writes) {
            if (chains != null) {
                chains[index] = chain().charge();
            }
            COUNT.setVolatile(this, count + 1);
            if (isAwaited) {
                isAwaited = false;
                peer.process.scout().wake();
            }
            if (process.isAhead) {
                process.scout().handOver(side);
            } else {
                level.handOver(actor, writes);
            }
        }

        private Chain chain() {
            return Objects.requireNonNull(process.isAhead ? process.scout().chain : process.owner.chain);
        }
    }

    @SuppressWarnings("NullAway.Init") // Set by connect, before the run.
    private End writer;

    @SuppressWarnings("NullAway.Init") // As above.
    private End reader;

    /** Call it after {@link #initialize}, which rejects a bad capacity. */
    public final void connect(ScoutedProcess writing, ScoutedProcess reading, int slots) {
        Level level = new Level(part, slots);
        writing.owner.levels[part] = level;
        writer = new End(writing, level, true, slots);
        reader = new End(reading, level, false, slots);
        writer.peer = reader;
        reader.peer = writer;
        writer.chains = writing.owner.chain == null ? null : new long[slots];
        reader.chains = writer.chains;
        writer.noteMove();
    }

    /** The index of the next slot to fill, or -1 if the process must suspend. */
    public final int claimSlot() {
        return writer.claim(true);
    }

    public final void publishToken() {
        writer.handOver(true);
    }

    /** The index of the next slot to empty, or -1 if the process must suspend. */
    public final int claimToken() {
        return reader.claim(false);
    }

    public final void freeSlot() {
        reader.handOver(false);
    }
}
