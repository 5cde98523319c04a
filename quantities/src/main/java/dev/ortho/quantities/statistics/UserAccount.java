package dev.ortho.quantities.statistics;

import dev.ortho.quantities.samples.Detail;
import dev.ortho.quantities.samples.Track;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How long one process has been served by one manager, and has waited for it. */
final class UserAccount {
    final int process;
    int open;
    long requests;
    long worstResponse;

    private final @Nullable Tracks tracks;

    // Each state is a mask, all ones while it holds, so that time is booked without a branch.
    private long isServed;
    private long isPending;
    private long since;
    private long served;
    private long waiting;
    private long pending;

    /** Those of a detailed run. The last is kept only while the manager has not said whom it serves. */
    private static final class Tracks {
        final Detail detail;
        Track served;
        Track waiting;

        @Nullable
        Track pending;

        Tracks(Detail detail, boolean isTold) {
            this.detail = detail;
            served = new Track(detail);
            waiting = new Track(detail);
            pending = isTold ? null : new Track(detail);
        }
    }

    UserAccount(int process, @Nullable Detail detail, boolean isTold) {
        this.process = process;
        tracks = detail == null ? null : new Tracks(detail, isTold);
    }

    void setServed(boolean isServedNow, long time) {
        change(isServedNow ? -1 : 0, isPending, time);
    }

    /** Call it when {@link #open} has changed. */
    void noteRequests(boolean isServedNow, long time) {
        change(isServedNow ? -1 : 0, -open >> 31, time);
    }

    /** It has never been served after all. */
    void retractService(long time) {
        book(time);
        isServed = 0;
        served = 0;
        waiting = pending;
        if (tracks != null) {
            tracks.served = new Track(tracks.detail);
            tracks.waiting = Objects.requireNonNull(tracks.pending);
            tracks.pending = null;
        }
    }

    long served(long end) {
        return served + ((end - since) & isServed);
    }

    long waiting(long end) {
        return waiting + ((end - since) & isPending & ~isServed);
    }

    Timelines.OfUser timelines(long end) {
        Objects.requireNonNull(tracks);
        return new Timelines.OfUser(tracks.served.finish(end), tracks.waiting.finish(end));
    }

    private void change(long willBeServed, long willBePending, long time) {
        book(time);
        if (tracks != null) {
            mark(tracks.served, isServed, willBeServed, time);
            mark(tracks.waiting, isPending & ~isServed, willBePending & ~willBeServed, time);
            mark(tracks.pending, isPending, willBePending, time);
        }
        isServed = willBeServed;
        isPending = willBePending;
    }

    private void book(long time) {
        served = served(time);
        waiting = waiting(time);
        pending += (time - since) & isPending;
        since = time;
    }

    private static void mark(@Nullable Track track, long before, long after, long time) {
        if (track != null && before != after) {
            track.set(time, after == 0 ? 0 : 1);
        }
    }
}
