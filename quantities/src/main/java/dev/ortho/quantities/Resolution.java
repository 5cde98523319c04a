package dev.ortho.quantities;

import dev.ortho.builtins.ModelFailure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Quantity resolution (Yang et al., section 4.3). The managers stand in one flat list, in declaration order, so no
 * hierarchy is walked, and only those that are due take part. A request takes two or three rounds, so a round allocates
 * nothing.
 */
public final class Resolution {
    /** Managers that are not stable after this many passes never will be. */
    private static final int MAX_PASSES = 10_000;

    /** What resolution needs from the simulator. */
    public interface Host {
        /** The code of this manager runs next, or the failure that follows is its own. */
        void enter(Manager manager);

        /** A request leaves the pending ones. */
        void issued(Manager manager, PendingEvent event, double value);

        /** The event's process may move, in the next round. */
        void release(PendingEvent event);
    }

    private final Manager[] managers;
    private final Alarms timers;
    private final List<PendingEvent> issued = new ArrayList<>();
    private int added;

    // Those that resolve next, and those that do now, each by its position. Mostly there is one.
    private int[] due;
    private int dueCount;
    private int[] involved;
    private int involvedCount;

    public Resolution(int managerCount) {
        managers = new Manager[managerCount];
        timers = new Alarms(managerCount);
        due = new int[managerCount];
        involved = new int[managerCount];
    }

    /** Adds the next manager in declaration order. */
    public Manager add(Policy policy, int instance, String path) {
        managers[added] = new Manager(this, policy, added, instance, path);
        return managers[added++];
    }

    /** Hands the requests of an event to their managers. */
    public void submit(PendingEvent event, long now) {
        for (int i = 0; i < event.count; i++) {
            Request request = event.requests[i];
            request.manager.admit(request, now);
            markDue(request.manager);
        }
    }

    public boolean isDue(long now) {
        return dueCount > 0 || timers.hasCome(now);
    }

    public boolean hasTimer() {
        return !timers.isEmpty();
    }

    public long earliestTimer() {
        return timers.earliest();
    }

    /** Ends a round. */
    public void resolve(long now, Host host) {
        while (timers.hasCome(now)) {
            markDue(managers[timers.expire()]);
        }
        Manager first = managers[due[0]];
        if (dueCount == 1 && first.shared == 0) {
            resolveAlone(first, host);
        } else {
            gather();
            iterate(host, 1);
            conclude(host);
        }
    }

    /** The same for one manager, which is how nearly all rounds are, without the lists. */
    private void resolveAlone(Manager manager, Host host) {
        dueCount = 0;
        manager.beginRound();
        host.enter(manager);
        manager.resolving = true;
        manager.policy.resolve();
        manager.resolving = false;
        boolean isStable = manager.policy.stable();
        if (isStable && manager.hasSimpleOutcome()) {
            manager.conclude(host);
            return;
        }
        involved[0] = manager.order;
        involvedCount = 1;
        if (!isStable) {
            iterate(host, 2);
        }
        conclude(host);
    }

    private void conclude(Host host) {
        for (int i = 0; i < involvedCount; i++) {
            managers[involved[i]].decide(issued);
        }
        for (int i = 0; i < involvedCount; i++) {
            Manager manager = managers[involved[i]];
            host.enter(manager);
            manager.policy.postcond();
        }
        if (!issued.isEmpty()) {
            retire(host);
        }
    }

    void markDue(Manager manager) {
        if (!manager.isDue) {
            manager.isDue = true;
            due[dueCount++] = manager.order;
        }
    }

    void setTimer(Manager manager, long time) {

        timers.set(manager.order, time);
    }

    /** Lists the managers that are due, and those that share a pending event with them, with no grants. */
    private void gather() {
        for (int i = 0; i < dueCount; i++) {
            Manager manager = managers[due[i]];
            for (int r = 0; manager.shared > 0 && r < manager.count; r++) {
                PendingEvent event = manager.pending[r].event;
                for (int partner = 0; partner < event.count; partner++) {
                    markDue(event.requests[partner].manager);
                }
            }
        }
        int[] spare = involved;
        involved = due;
        involvedCount = dueCount;
        due = spare;
        dueCount = 0;
        if (involvedCount > 1) {
            Arrays.sort(involved, 0, involvedCount);
        }
        for (int i = 0; i < involvedCount; i++) {
            managers[involved[i]].beginRound();
        }
    }

    private void iterate(Host host, int firstPass) {
        for (int pass = firstPass; ; pass++) {
            for (int i = 0; i < involvedCount; i++) {
                Manager manager = managers[involved[i]];
                host.enter(manager);
                manager.resolving = true;
                manager.policy.resolve();
                manager.resolving = false;
            }
            boolean allStable = true;
            for (int i = 0; i < involvedCount; i++) {
                Manager manager = managers[involved[i]];
                host.enter(manager);
                manager.isStable = manager.policy.stable();
                allStable &= manager.isStable;
            }
            if (allStable) {
                return;
            } else if (pass == MAX_PASSES) {
                throw neverStable(host);
            }
        }
    }

    private ModelFailure neverStable(Host host) {
        List<Manager> unstable = Arrays.stream(involved, 0, involvedCount)
                .mapToObj(order -> managers[order])
                .filter(manager -> !manager.isStable)
                .toList();
        host.enter(unstable.get(0));
        String names =
                unstable.stream().map(manager -> "'" + manager.path() + "'").collect(Collectors.joining(", "));
        return new ModelFailure(names + (unstable.size() == 1 ? " is" : " are") + " still not stable after "
                + MAX_PASSES + " passes of resolve()");
    }

    private void retire(Host host) {
        for (int i = 0; i < involvedCount; i++) {
            managers[involved[i]].retire(host);
        }
        for (int i = 0; i < issued.size(); i++) {
            issued.get(i).complete();
            host.release(issued.get(i));
        }
        issued.clear();
    }
}
