package dev.ortho.quantities;

import dev.ortho.builtins.ModelFailure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Quantity resolution (Yang et al., section 4.3). The managers stand in one flat list, in declaration order, so no
 * hierarchy is walked, and only those that are due take part.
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

    private final List<Manager> managers = new ArrayList<>();
    private final BitSet due = new BitSet();
    private final GlobalTime timers;
    private final List<Manager> involved = new ArrayList<>();
    private final List<PendingEvent> issued = new ArrayList<>();

    public Resolution(int managerCount) {
        timers = new GlobalTime(managerCount);
    }

    /** Adds the next manager in declaration order. */
    public Manager add(Policy policy, int instance, String path) {
        Manager manager = new Manager(this, policy, managers.size(), instance, path);
        managers.add(manager);
        return manager;
    }

    /** Hands the requests of an event to their managers. */
    public void submit(PendingEvent event, long now) {
        for (int i = 0; i < event.requests.size(); i++) {
            Request request = event.requests.get(i);
            Manager manager = request.manager;
            manager.pending.add(request);
            manager.shared += event.requests.size() > 1 ? 1 : 0;
            manager.policy.append(request.fields, event.processNumber, now);
            markDue(manager);
        }
    }

    public boolean isDue(long now) {
        return !due.isEmpty() || (hasTimer() && earliestTimer() <= now);
    }

    public boolean hasTimer() {
        return !timers.isEmpty();
    }

    public long earliestTimer() {
        return timers.earliest();
    }

    /** Ends a round. */
    public void resolve(long now, Host host) {
        gather(now);
        iterate(host);
        for (int i = 0; i < involved.size(); i++) {
            decide(involved.get(i));
        }
        for (int i = 0; i < involved.size(); i++) {
            host.enter(involved.get(i));
            involved.get(i).policy.postcond();
        }
        if (!issued.isEmpty()) {
            for (int i = 0; i < involved.size(); i++) {
                retire(involved.get(i), host);
            }
            for (int i = 0; i < issued.size(); i++) {
                issued.get(i).complete();
                host.release(issued.get(i));
            }
            issued.clear();
        }
    }

    void markDue(Manager manager) {
        due.set(manager.order);
    }

    void setTimer(Manager manager, long time) {
        timers.cancel(manager.order);
        timers.set(manager.order, time);
    }

    /** Lists the managers that are due, and those that share a pending event with them, with no grants. */
    private void gather(long now) {
        while (hasTimer() && earliestTimer() <= now) {
            due.set(timers.expire());
        }
        listDue();
        int dueAlone = involved.size();
        for (int i = 0; i < involved.size(); i++) {
            Manager manager = involved.get(i);
            for (int r = 0; r < manager.pending.size(); r++) {
                Request request = manager.pending.get(r);
                request.granted = false;
                request.value = Double.NaN;
                if (manager.shared > 0) {
                    involvePartners(request.event);
                }
            }
        }
        if (involved.size() > dueAlone) {
            listDue();
        }
        due.clear();
    }

    private void listDue() {
        involved.clear();
        for (int order = due.nextSetBit(0); order >= 0; order = due.nextSetBit(order + 1)) {
            involved.add(managers.get(order));
        }
    }

    private void involvePartners(PendingEvent event) {
        for (Request request : event.requests) {
            if (!due.get(request.manager.order)) {
                due.set(request.manager.order);
                involved.add(request.manager);
            }
        }
    }

    private void iterate(Host host) {
        for (int pass = 1; ; pass++) {
            for (int i = 0; i < involved.size(); i++) {
                Manager manager = involved.get(i);
                host.enter(manager);
                manager.resolving = true;
                manager.policy.resolve();
                manager.resolving = false;
            }
            List<Manager> unstable = List.of();
            for (int i = 0; i < involved.size(); i++) {
                host.enter(involved.get(i));
                if (!involved.get(i).policy.stable()) {
                    unstable = new ArrayList<>(unstable);
                    unstable.add(involved.get(i));
                }
            }
            if (unstable.isEmpty()) {
                return;
            } else if (pass == MAX_PASSES) {
                host.enter(unstable.get(0));
                String names = unstable.stream()
                        .map(manager -> "'" + manager.path() + "'")
                        .collect(Collectors.joining(", "));
                throw new ModelFailure(names + (unstable.size() == 1 ? " is" : " are") + " still not stable after "
                        + MAX_PASSES + " passes of resolve()");
            }
        }
    }

    private void decide(Manager manager) {
        for (int r = 0; r < manager.pending.size(); r++) {
            Request request = manager.pending.get(r);
            if (request.granted && !request.event.issued && request.event.isGranted()) {
                request.event.issued = true;
                issued.add(request.event);
            }
            if (request.event.issued) {
                manager.policy.markIssued(r);
            }
        }
    }

    private void retire(Manager manager, Host host) {
        boolean changed = false;
        for (int r = 0; r < manager.pending.size(); r++) {
            Request request = manager.pending.get(r);
            if (request.isIssued()) {
                changed = true;
                manager.shared -= request.event.requests.size() > 1 ? 1 : 0;
                host.issued(manager, request.event, request.value);
            }
        }
        if (changed) {
            manager.policy.removeIssued(manager.pending);
            manager.pending.removeIf(Request::isIssued);
            markDue(manager);
        }
    }
}
