package dev.ortho.simulator.parallel;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Orders the actions on one domain of shared media. A process may pass at key K once no other can still act on the
 * domain at a lower key. It stays alone there until its own stamp changes, since until then it is the one that holds
 * the others back.
 *
 * <p>The bound of a process that can move is its key. One that is blocked can only move after another that could
 * wake it, so the search goes on through those.
 */
final class Gate {
    final int domain;

    /** Those that wait to pass, by key. */
    final TreeMap<Key, ParallelProcess> queue = new TreeMap<>();

    /** The process that the first in the queue was last found to wait for. */
    @Nullable
    ParallelProcess heldBackBy;

    private final List<ParallelProcess> users;
    private long visited;

    Gate(int domain, List<ParallelProcess> users) {
        this.domain = domain;
        this.users = users;
    }

    /**
     * A process that could cause an action on the domain before the key, or null if there is none.
     *
     * @param search a number that no earlier search had
     */
    @Nullable
    ParallelProcess findEarlier(ParallelProcess asker, Key key, long search) {
        ArrayDeque<List<ParallelProcess>> pending = new ArrayDeque<>();
        asker.visited = search;
        visited = search;
        for (List<ParallelProcess> group = users; group != null; group = pending.poll()) {
            for (ParallelProcess other : group) {
                if (other.visited == search) {
                    continue;
                }
                other.visited = search;
                Key bound = other.bound;
                boolean isEarlier = other.sampleKey().isBefore(key);
                if (isEarlier && bound != null && bound.isBefore(key)) {
                    return other;
                } else if (isEarlier) {
                    pending.add(wakersOf(other, search));
                }
            }
        }
        return null;
    }

    private static List<ParallelProcess> wakersOf(ParallelProcess process, long search) {
        if (process.status == Status.ON_RING) {
            return List.of(Objects.requireNonNull(process.ring).peerOf(process));
        }
        boolean waitsForMedium = process.status == Status.WATCHING || process.status == Status.PARKED;
        Gate gate = waitsForMedium ? process.gate : null;
        if (gate == null || gate.visited == search) {
            return List.of();
        }
        gate.visited = search;
        return gate.users;
    }
}
