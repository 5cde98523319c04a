package dev.ortho.quantities.statistics;

import dev.ortho.quantities.Catalog;
import dev.ortho.quantities.Observer;
import dev.ortho.quantities.results.Resource;
import dev.ortho.quantities.samples.Detail;
import dev.ortho.quantities.samples.Tally;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The books of one quantity manager. */
final class ManagerAccount {
    /** How much a manager has shown of being what a process waits for. */
    enum Evidence {
        ALWAYS_IDLE(0),
        SILENT(1),
        SERVES(2);

        final int weight;

        Evidence(int weight) {
            this.weight = weight;
        }
    }

    private final @Nullable Detail detail;
    private final Occupancy occupancy = new Occupancy();
    private final Map<Integer, User> users = new HashMap<>();
    /** A cache of those, by the low bits of the process. */
    private final @Nullable User[] recent = new User[64];

    private final Tally responses = new Tally();
    private final Stopwatch switching;
    private @Nullable User served;
    private Evidence evidence = Evidence.SILENT;
    private boolean heldUp;

    ManagerAccount(@Nullable Detail detail) {
        this.detail = detail;
        switching = new Stopwatch(detail);
    }

    void requested(int process, long time) {
        occupancy.add(process, time);
        User user = user(process);
        user.requests++;
        user.open++;
        handOver(time);
        update(user, time);
    }

    void issued(int process, long time) {
        long response = time - occupancy.remove(process);
        responses.add(response);
        User user = user(process);
        user.open--;
        user.worstResponse = Math.max(user.worstResponse, response);
        handOver(time);
        update(user, time);
    }

    void serving(int holder, long time) {
        if (!occupancy.isTold()) {
            evidence = Evidence.ALWAYS_IDLE;
            // Until now the oldest request was taken to be served, but this manager would have said so.
            for (User user : users.values()) {
                user.retractService();
            }
            served = null;
        }
        if (holder != Observer.IDLE) {
            evidence = Evidence.SERVES;
        }
        occupancy.name(holder);
        switching.set(holder == Observer.SWITCHING, time);
        handOver(time);
    }

    Evidence evidence() {
        return evidence;
    }

    /** Notes that a process has taken time because of this manager. */
    void blame() {
        heldUp = true;
    }

    boolean isResource(long end) {
        return heldUp || (evidence == Evidence.SERVES && served(end) + switching.total(end) > 0);
    }

    long requests() {
        return users.values().stream().mapToLong(user -> user.requests).sum();
    }

    Resource resource(Catalog catalog, int id, long end) {
        List<Resource.User> parts = new ArrayList<>();
        double waiting = 0;
        for (User user : usersInOrder()) {
            Catalog.Item process = catalog.instances().get(user.process);
            long waited = user.waiting.total(end);
            parts.add(new Resource.User(
                    process.path(),
                    process.clients(),
                    user.requests,
                    user.served.total(end),
                    waited,
                    user.worstResponse));
            waiting += (double) waited;
        }
        Catalog.Item item = catalog.instances().get(id);
        return new Resource(
                item.path(),
                item.type(),
                requests(),
                end == 0 ? 0 : (double) (served(end) + switching.total(end)) / (double) end,
                served(end),
                switching.total(end),
                waiting,
                responses.distribution(),
                List.copyOf(parts));
    }

    Timelines.OfResource timelines(long end) {
        List<Timelines.OfUser> parts = usersInOrder().stream()
                .map(user -> new Timelines.OfUser(user.served.timeline(end), user.waiting.timeline(end)))
                .toList();
        return new Timelines.OfResource(switching.timeline(end), parts);
    }

    private long served(long end) {
        return users.values().stream().mapToLong(user -> user.served.total(end)).sum();
    }

    private Collection<User> usersInOrder() {
        return new TreeMap<>(users).values();
    }

    private void handOver(long time) {
        int holder = occupancy.holder();
        User previous = served;
        if (previous == null ? holder < 0 : previous.process == holder) {
            return;
        }
        served = holder < 0 ? null : user(holder);
        if (previous != null) {
            update(previous, time);
        }
        if (served != null) {
            update(served, time);
        }
    }

    private void update(User user, long time) {
        user.served.set(user == served, time);
        user.waiting.set(user != served && user.open > 0, time);
        if (user.pending != null) {
            user.pending.set(user.open > 0, time);
        }
    }

    private User user(int process) {
        User user = recent[process & (recent.length - 1)];
        if (user == null || user.process != process) {
            user = lookUp(process);
            recent[process & (recent.length - 1)] = user;
        }
        return user;
    }

    private User lookUp(int process) {
        User user = users.get(process);
        if (user == null) {
            user = new User(process);
            users.put(process, user);
        }
        return user;
    }

    private final class User {
        final int process;
        Stopwatch served = new Stopwatch(detail);
        Stopwatch waiting = new Stopwatch(detail);
        /** Kept only while the manager has not said whom it serves. */
        @Nullable
        Stopwatch pending = occupancy.isTold() ? null : new Stopwatch(detail);

        int open;
        long requests;
        long worstResponse;

        User(int process) {
            this.process = process;
        }

        void retractService() {
            served = new Stopwatch(detail);
            waiting = Objects.requireNonNull(pending);
            pending = null;
        }
    }
}
