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
    private final Map<Integer, UserAccount> users = new HashMap<>();
    /** A cache of those, by the low bits of the process. */
    private final @Nullable UserAccount[] recent = new UserAccount[64];

    private final boolean keepsResponses;
    private final Tally responses = new Tally();
    private final Stopwatch switching;
    private @Nullable UserAccount served;
    private Evidence evidence = Evidence.SILENT;
    private boolean heldUp;

    ManagerAccount(@Nullable Detail detail, boolean keepsResponses) {
        this.keepsResponses = keepsResponses;
        this.detail = detail;
        switching = new Stopwatch(detail);
    }

    void requested(int process, long time) {
        occupancy.add(process, time);
        UserAccount user = user(process);
        user.requests++;
        user.open++;
        user.noteRequests(user == served, time);
        handOverIfSilent(time);
    }

    void issued(int process, long time) {
        long response = time - occupancy.remove(process);
        if (keepsResponses) {
            responses.add(response);
        }
        UserAccount user = user(process);
        user.open--;
        user.worstResponse = Math.max(user.worstResponse, response);
        user.noteRequests(user == served, time);
        handOverIfSilent(time);
    }

    void serving(int holder, long time) {
        if (!occupancy.isTold()) {
            evidence = Evidence.ALWAYS_IDLE;
            // Until now the oldest request was taken to be served, but this manager would have said so.
            for (UserAccount user : users.values()) {
                user.retractService(time);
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
        for (UserAccount user : usersInOrder()) {
            Catalog.Item process = catalog.instances().get(user.process);
            long waited = user.waiting(end);
            parts.add(new Resource.User(
                    process.path(), process.clients(), user.requests, user.served(end), waited, user.worstResponse));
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
        List<Timelines.OfUser> parts =
                usersInOrder().stream().map(user -> user.timelines(end)).toList();
        return new Timelines.OfResource(switching.timeline(end), parts);
    }

    private long served(long end) {
        return users.values().stream().mapToLong(user -> user.served(end)).sum();
    }

    private Collection<UserAccount> usersInOrder() {
        return new TreeMap<>(users).values();
    }

    private void handOverIfSilent(long time) {
        if (!occupancy.isTold()) {
            handOver(time);
        }
    }

    private void handOver(long time) {
        int holder = occupancy.holder();
        UserAccount previous = served;
        if (previous == null ? holder < 0 : previous.process == holder) {
            return;
        }
        served = holder < 0 ? null : user(holder);
        if (previous != null) {
            previous.setServed(false, time);
        }
        if (served != null) {
            served.setServed(true, time);
        }
    }

    private UserAccount user(int process) {
        UserAccount user = recent[process & (recent.length - 1)];
        if (user == null || user.process != process) {
            user = lookUp(process);
            recent[process & (recent.length - 1)] = user;
        }
        return user;
    }

    private UserAccount lookUp(int process) {
        UserAccount user = users.get(process);
        if (user == null) {
            user = new UserAccount(process, detail, occupancy.isTold());
            users.put(process, user);
        }
        return user;
    }
}
