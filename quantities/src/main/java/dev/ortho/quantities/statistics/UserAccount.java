package dev.ortho.quantities.statistics;

import dev.ortho.quantities.samples.Detail;
import dev.ortho.quantities.samples.Track;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How long one process has been served by one manager, and has waited for it. */
final class UserAccount {
    final int process;

    /** Those of the process, which all its accounts share. */
    final Suspects suspects;

    long requests;
    long worstResponse;

    private final @Nullable Tracks tracks;

    // Its open requests all belong to one event, so they are equally old.
    private int open;
    private long openSince;
    private long pending;

    private boolean isServed;
    private long servedSince;
    private long served;

    /** The part of that with no request open. A span of it adds its end and takes away its start. */
    private long servedInVain;

    /** Those of a detailed run. The last is kept only while the manager has not said whom it serves. */
    private static final class Tracks {
        final Detail detail;
        Track served;
        Track waiting;

        @Nullable
        Track pending;

        boolean wasServed;
        boolean wasPending;

        Tracks(Detail detail, boolean isTold) {
            this.detail = detail;
            served = new Track(detail);
            waiting = new Track(detail);
            pending = isTold ? null : new Track(detail);
        }

        void update(boolean isServed, boolean isPending, long time) {
            mark(served, wasServed, isServed, time);
            mark(waiting, wasPending && !wasServed, isPending && !isServed, time);
            mark(pending, wasPending, isPending, time);
            wasServed = isServed;
            wasPending = isPending;
        }

        void retractService() {
            served = new Track(detail);
            waiting = Objects.requireNonNull(pending);
            pending = null;
            wasServed = false;
        }

        private static void mark(@Nullable Track track, boolean before, boolean after, long time) {
            if (track != null && before != after) {
                track.set(time, after ? 1 : 0);
            }
        }
    }

    UserAccount(int process, Suspects suspects, @Nullable Detail detail, boolean isTold) {
        this.suspects = suspects;
        this.process = process;
        tracks = detail == null ? null : new Tracks(detail, isTold);
    }

    void request(long time) {
        requests++;
        if (open++ == 0) {
            openSince = time;
            servedInVain += isServed ? time : 0;
            track(time);
        }
    }

    /** Gives the request's response time. */
    long issue(long time) {
        long response = time - openSince;
        if (response > worstResponse) {
            worstResponse = response;
        }
        if (--open == 0) {
            pending += response;
            servedInVain -= isServed ? time : 0;
            track(time);
        }
        return response;
    }

    void beginService(long time) {
        isServed = true;
        servedSince = time;
        servedInVain -= open == 0 ? time : 0;
        track(time);
    }

    void endService(long time) {
        isServed = false;
        served += time - servedSince;
        servedInVain += open == 0 ? time : 0;
        track(time);
    }

    /** It has never been served after all. */
    void retractService() {
        isServed = false;
        served = 0;
        servedInVain = 0;
        if (tracks != null) {
            tracks.retractService();
        }
    }

    long served(long end) {
        return served + (isServed ? end - servedSince : 0);
    }

    long waiting(long end) {
        long inVain = servedInVain + (isServed && open == 0 ? end : 0);
        return pending + (open > 0 ? end - openSince : 0) - (served(end) - inVain);
    }

    Timelines.OfUser timelines(long end) {
        Objects.requireNonNull(tracks);
        return new Timelines.OfUser(tracks.served.finish(end), tracks.waiting.finish(end));
    }

    private void track(long time) {
        if (tracks != null) {
            tracks.update(isServed, open > 0, time);
        }
    }
}
