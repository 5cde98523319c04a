package dev.ortho.quantities.statistics;

import dev.ortho.quantities.Books;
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
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The books of one quantity manager. */
final class ManagerAccount implements Books {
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
    /** It is kept up only while the manager has not said whom it serves. */
    private final Occupancy occupancy = new Occupancy();

    private final Map<Integer, UserAccount> users = new HashMap<>();
    /** A cache of those, by the low bits of the process. */
    private final @Nullable UserAccount[] recent = new UserAccount[64];

    private final IntFunction<Suspects> suspects;
    private final boolean keepsResponses;
    private final Tally responses = new Tally();
    private final Stopwatch switching;
    private @Nullable UserAccount served;
    private Evidence evidence = Evidence.SILENT;
    private boolean heldUp;
    private boolean isSwitching;

    ManagerAccount(@Nullable Detail detail, boolean keepsResponses, IntFunction<Suspects> suspects) {
        this.suspects = suspects;
        this.keepsResponses = keepsResponses;
        this.detail = detail;
        switching = new Stopwatch(detail);
    }

    @Override
    public void requested(int process, long time) {
        UserAccount user = user(process);
        user.request(time);
        user.suspects.add(this, time);
        if (evidence == Evidence.SILENT) {
            occupancy.add(process);
            handOver(occupancy.holder(), time);
        }
    }

    @Override
    public void issued(int process, long time) {
        UserAccount user = user(process);
        long response = user.issue(time);
        user.suspects.settle(time);
        if (keepsResponses) {
            responses.add(response);
        }
        if (evidence == Evidence.SILENT) {
            occupancy.remove(process);
            handOver(occupancy.holder(), time);
        }
    }

    @Override
    public void serving(int holder, long time) {
        if (evidence != Evidence.SERVES) {
            weigh(holder);
        }
        if (isSwitching != (holder == Observer.SWITCHING)) {
            isSwitching = !isSwitching;
            switching.set(isSwitching, time);
        }
        handOver(holder, time);
    }

    private void weigh(int holder) {
        if (evidence == Evidence.SILENT) {
            // Until now the oldest request was taken to be served, but this manager would have said so.
            users.values().forEach(UserAccount::retractService);
            served = null;
        }
        evidence = holder == Observer.IDLE ? Evidence.ALWAYS_IDLE : Evidence.SERVES;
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

    private void handOver(int holder, long time) {
        if (served != null) {
            if (served.process == holder) {
                return;
            }
            served.endService(time);
            served = null;
        }
        if (holder >= 0) {
            served = user(holder);
            served.beginService(time);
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
            user = new UserAccount(process, suspects.apply(process), detail, evidence != Evidence.SILENT);
            users.put(process, user);
        }
        return user;
    }
}
