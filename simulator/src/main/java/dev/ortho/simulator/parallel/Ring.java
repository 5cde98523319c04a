package dev.ortho.simulator.parallel;

import dev.ortho.simulator.runtime.MediumState;
import org.jspecify.annotations.Nullable;

/**
 * The base of a FIFO with one writer and one reader, which needs no gate. Each slot carries the first stamp at which
 * the other side could see what was last done to it. A taker that is already there did not block, and keeps its stamp.
 */
public abstract class Ring extends MediumState {
    /** One side's place in the ring. */
    private static final class End {
        final ParallelProcess process;
        final Gate.User user;
        int index;

        /** How many slots it has finished with. */
        volatile long count;

        /** Set before its last look at the other end's count, so that one of the two sees the other. */
        volatile boolean waiting;

        End(Gate.User user) {
            this.user = user;
            process = user.process();
        }
    }

    @SuppressWarnings("NullAway.Init") // Set by connect, before the run.
    private End writer;

    @SuppressWarnings("NullAway.Init") // As above.
    private End reader;

    private long[] stamps = {};
    private int capacity;

    /** In a measured run, the giver's clock for each slot. */
    private long @Nullable [] chains;

    /** Call it after {@link #initialize}, which rejects a bad capacity. */
    public final void connect(ParallelProcess writing, ParallelProcess reading, int slots) {
        writer = new End(writing.asUserOf(this));
        reader = new End(reading.asUserOf(this));
        chains = writing.meter == null ? null : new long[slots];
        capacity = slots;
        stamps = new long[2 * slots];
    }

    /** The index of the next slot to fill, or -1 if the process must suspend. */
    public final int claimSlot() {
        return claim(writer);
    }

    public final void publishToken() {
        handOver(writer, reader);
    }

    /** The index of the next slot to empty, or -1 if the process must suspend. */
    public final int claimToken() {
        return claim(reader);
    }

    public final void freeSlot() {
        handOver(reader, writer);
    }

    private int claim(End end) {
        ParallelProcess process = end.process;
        if (!canClaim(end)) {
            process.blockOn(this);
            return -1;
        }
        long time = stamps[2 * end.index];
        long tick = stamps[2 * end.index + 1];
        boolean blocked = time > process.time || (time == process.time && tick > process.tick);
        if (blocked && !process.advance(time, tick)) {
            return -1;
        }
        if (chains != null && process.meter != null) {
            process.meter.dependOn(process, chains[end.index]);
        }
        process.pass();
        return end.index;
    }

    private boolean canClaim(End end) {
        long filled = writer.count - reader.count;
        return end == writer ? filled < capacity : filled > 0;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only this end's process writes its count.
    private void handOver(End giver, End taker) {
        ParallelProcess process = giver.process;
        stamps[2 * giver.index] = process.time;
        stamps[2 * giver.index + 1] = taker.process.number < process.number ? process.tick + 1 : process.tick;
        if (chains != null && process.meter != null) {
            chains[giver.index] = process.meter.charge(process);
        }
        giver.index = giver.index + 1 == capacity ? 0 : giver.index + 1;
        giver.count++;
        if (taker.waiting) {
            taker.waiting = false;
            process.engine.wakeOn(this, taker.process);
        }
    }

    /** Asks to be woken, and gives false if there is no need to wait after all. */
    final boolean startWaiting(ParallelProcess process) {
        End end = endOf(process);
        end.waiting = true;
        if (canClaim(end)) {
            end.waiting = false;
            return false;
        }
        return true;
    }

    /** Makes a process that is not running ready at the stamp at which it gets past its claim, as far as that is known. */
    final void makeReady(ParallelProcess process, Agenda agenda) {
        End end = endOf(process);
        if (canClaim(end)
                && Key.isBefore(process.time, process.tick, stamps[2 * end.index], stamps[2 * end.index + 1])) {
            agenda.makeReady(process, stamps[2 * end.index], stamps[2 * end.index + 1]);
        } else {
            agenda.makeReady(process);
        }
    }

    final Gate.User peerOf(ParallelProcess process) {
        return (process == writer.process ? reader : writer).user;
    }

    private End endOf(ParallelProcess process) {
        return process == writer.process ? writer : reader;
    }
}
