package dev.ortho.simulator.parallel;

import dev.ortho.simulator.runtime.MediumState;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The base of a timed link with one reader. Parcels are kept in the order of their arrival, and then of the keys at
 * which they were sent, whatever the order of the host. A sender therefore passes no gate, and the reader needs each
 * sender only to be past the reader's time less the latency. The engine's lock guards all of it.
 */
public abstract class Link extends MediumState {
    private record Parcel(long arrival, Key sent, long serial, Object content, long chain)
            implements Comparable<Parcel> {
        @Override
        public int compareTo(Parcel other) {
            int order = arrival != other.arrival ? Long.compare(arrival, other.arrival) : sent.compareTo(other.sent);
            return order != 0 ? order : Long.compare(serial, other.serial);
        }
    }

    private final PriorityQueue<Parcel> parcels = new PriorityQueue<>();
    private long serial;

    @SuppressWarnings("NullAway.Init") // Set by connect, before the run.
    private ParallelProcess reader;

    @SuppressWarnings("NullAway.Init") // As above.
    private Gate gate;

    /** Known from the first read on, before which nothing asks. */
    long latency;

    public final void connect(ParallelProcess reading) {
        reader = reading;
        gate = new Gate(this, reading.engine.usersOf(this));
    }

    public final void dispatch(ParallelProcess sender, Object content, long arrival) {
        long chain = sender.meter == null ? 0 : sender.meter.charge(sender);
        ParallelEngine engine = sender.engine;
        engine.enter();
        try {
            parcels.add(
                    new Parcel(arrival, new Key(sender.time, sender.tick, sender.number), serial++, content, chain));
            engine.agenda.wakeAt(reader, gate, arrival, 0);
        } finally {
            engine.leave();
        }
    }

    /** The content of the first parcel that has arrived, or null if the process must suspend. */
    public final @Nullable Object collect(ParallelProcess process, Object like, long least) {
        process.checkProbe(this);
        ParallelEngine engine = process.engine;
        Parcel parcel = null;
        boolean mayLook;
        engine.enter();
        try {
            latency = least;
            mayLook = engine.inOrder || process.hasPassed(gate) || engine.agenda.mayPass(process, gate);
            if (mayLook && !parcels.isEmpty() && parcels.element().arrival <= process.time) {
                parcel = parcels.remove();
            }
        } finally {
            engine.leave();
        }
        if (parcel == null) {
            process.waitAt(gate, mayLook ? Status.WATCHING : Status.GATED);
            return null;
        }
        if (process.meter != null) {
            process.meter.dependOn(process, parcel.chain);
        }
        process.pass();
        return parcel.content;
    }

    /** When the reader is to look again, unless an earlier parcel is sent. */
    final long firstArrival() {
        return parcels.isEmpty() ? ParallelProcess.NO_DEADLINE : parcels.element().arrival;
    }
}
