package dev.ortho.simulator.parallel;

import dev.ortho.simulator.image.Forecast;
import dev.ortho.simulator.runtime.Prediction;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a process may pass a gate, by looking for one that could still cause a conflicting access first.
 *
 * <p>Each other user of the domain gets a limit: the key of the access, less the least advance from where that user is
 * to a site that conflicts. This is Chen's combined conflict table with its time advances. A user that can move below
 * its limit is a hazard. One that is blocked passes a limit on to all that could wake it, and so on. That finds the
 * earliest wake-up times of Cheng et al., Algorithm 1, but backwards, and only for the processes that matter to this
 * gate. Every method needs the engine's lock.
 */
final class HazardSearch {
    private static final long ALL = -1;
    private static final long ANY_TICK = Long.MAX_VALUE - 1;

    /** After so many looks at the wakers in one domain, one more look is made that covers all others. */
    private static final int EXACT_LOOKS = 3;

    /** How many users have been looked at, in all searches. */
    long effort;

    /** The user whose access the last hazard would lead to, and the site of that access. */
    @Nullable
    ParallelProcess user;

    int userSite;

    private final boolean byVariable;
    private final boolean byTime;
    private final boolean byEvent;
    private final ArrayDeque<ParallelProcess> blocked = new ArrayDeque<>();
    private long serial;
    private @Nullable ParallelProcess asker;

    // The sites of interest have one of these bits in the mask of the same name.
    private long reads;
    private long writes;
    private long wakes;

    HazardSearch(Set<Prediction> predictions) {
        byVariable = predictions.contains(Prediction.CONFLICTS);
        byTime = predictions.contains(Prediction.TIME);
        byEvent = predictions.contains(Prediction.EVENTS);
    }

    /** What a process's present site reads, as far as the gates tell variables apart. */
    long readsOf(ParallelProcess process) {
        return byVariable ? process.site().reads() : ALL;
    }

    long writesOf(ParallelProcess process) {
        return byVariable ? process.site().writes() : ALL;
    }

    /** A process that can move, and that keeps this one from passing at its bound; null if there is none. */
    @Nullable
    ParallelProcess findHazard(ParallelProcess process, Gate gate) {
        serial++;
        blocked.clear();
        asker = process;
        reads = writesOf(process);
        writes = reads | readsOf(process);
        wakes = 0;
        long latency = latencyOf(gate);
        long time = process.boundTime - latency;
        long tick = latency > 0 ? ANY_TICK : process.boundTick;
        for (int i = 0; i < gate.users.length; i++) {
            int index = (gate.suspect + i) % gate.users.length;
            Gate.User other = gate.users[index];
            user = other.process();
            if (isHazard(other, null, byVariable && gate.link == null, time, tick, process.number)) {
                gate.suspect = index;
                return other.process();
            }
        }
        for (ParallelProcess sleeper = blocked.poll(); sleeper != null; sleeper = blocked.poll()) {
            ParallelProcess waker = findWaker(sleeper, process);
            if (waker != null) {
                user = sleeper.searchOrigin;
                userSite = sleeper.searchSite;
                return waker;
            }
        }
        return null;
    }

    private @Nullable ParallelProcess findWaker(ParallelProcess sleeper, ParallelProcess process) {
        long time = process.boundTime;
        long tick = process.boundTick;
        int number = process.number;
        Gate gate = sleeper.status == Status.ON_RING ? null : Objects.requireNonNull(sleeper.gate);
        int looks = gate == null ? 0 : countLook(gate);
        if (looks > EXACT_LOOKS + 1) {
            return null;
        }
        boolean exact = byEvent && looks <= EXACT_LOOKS;
        if (exact) {
            // The last turn at which it would still be in time; an event releases only at the end of a sweep.
            time = sleeper.limitTime;
            tick = sleeper.lastTurnBefore(sleeper.limitTick);
            number = sleeper.status == Status.PARKED ? -1 : sleeper.number;
        }
        if (gate == null) {
            Gate.User peer = Objects.requireNonNull(sleeper.ring).peerOf(sleeper);
            return isHazard(peer, sleeper, false, time, tick, number) ? peer.process() : null;
        }
        if (latencyOf(gate) > 0) {
            // A parcel wakes its reader in the first sweep of its time.
            time -= latencyOf(gate);
            tick = exact && sleeper.limitTick <= 0 ? -1 : ANY_TICK;
        }
        reads = 0;
        writes = 0;
        wakes = sleeper.site().waits();
        for (Gate.User other : gate.users) {
            if ((other.process() != sleeper || !exact)
                    && isHazard(other, sleeper, exact && gate.link == null, time, tick, number)) {
                return other.process();
            }
        }
        return null;
    }

    /** How long before it can matter behind this gate something must be sent. */
    private long latencyOf(Gate gate) {
        return byTime && gate.link != null ? gate.link.latency : 0;
    }

    private int countLook(Gate gate) {
        gate.searches = gate.searchedBy == serial ? gate.searches + 1 : 1;
        gate.searchedBy = serial;
        return gate.searches;
    }

    /**
     * Whether a user can reach a site of interest before a key, without being woken. If it could once woken, it is
     * noted for that question.
     *
     * @param sleeper the process that it would wake there, if that is why it matters
     * @param filters whether only some of its sites are of interest
     */
    private boolean isHazard(
            Gate.User other, @Nullable ParallelProcess sleeper, boolean filters, long time, long tick, int number) {
        effort++;
        ParallelProcess process = other.process();
        // The stamp must be read before the position: an old position with a new stamp would count an advance twice.
        long ownTime = process.sampleTime();
        long ownTick = process.sampleTick();
        long turns = process.number < number ? tick + 1 : tick;
        if (process == asker || process.status == Status.FINISHED || !Key.isBefore(ownTime, ownTick, time, turns)) {
            return false;
        }
        int row = process.samplePosition() * process.sites.length;
        long[] table = sleeper == null || byEvent ? process.advances : null;
        int nearest = -1;
        long leastTime = Forecast.NEVER;
        long leastSweeps = 0;
        for (int site : other.sites()) {
            if (!filters || isOfInterest(process.sites[site])) {
                long advance = table == null ? 0 : table[2 * (row + site)];
                long sweeps = table == null || !byTime ? 0 : table[2 * (row + site) + 1];
                if (!byTime && (advance != Forecast.NEVER || !filters)) {
                    advance = 0;
                }
                if (Key.isBefore(advance, sweeps, leastTime, leastSweeps)) {
                    nearest = site;
                    leastTime = advance;
                    leastSweeps = sweeps;
                }
            }
        }
        if (nearest < 0) {
            return false;
        }
        long limitTime = time - leastTime;
        long limitTick = leastTime == 0 ? turns - leastSweeps : leastSweeps < turns ? ANY_TICK : 0;
        if (!Key.isBefore(ownTime, ownTick, limitTime, limitTick)) {
            return false;
        } else if (process.status == Status.RUNNING
                || (process.hasBound() && Key.isBefore(process.boundTime, process.boundTick, limitTime, limitTick))) {
            userSite = nearest;
            return true;
        }
        boolean isNew = process.searchedBy != serial
                || Key.isBefore(process.limitTime, process.limitTick, limitTime, limitTick);
        if (isNew && process.canBeWoken()) {
            process.searchedBy = serial;
            process.limitTime = limitTime;
            process.limitTick = limitTick;
            process.searchOrigin = sleeper == null ? process : sleeper.searchOrigin;
            process.searchSite = sleeper == null ? nearest : sleeper.searchSite;
            blocked.add(process);
        }
        return false;
    }

    private boolean isOfInterest(Forecast.Site site) {
        return ((site.reads() & reads) | (site.writes() & writes) | (site.wakes() & wakes)) != 0;
    }
}
