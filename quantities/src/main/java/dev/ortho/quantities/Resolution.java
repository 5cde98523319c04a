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

        /** A request joins the pending ones. */
        void requested(Manager manager, PendingEvent event);

        /** A {@link Server} has given its resource to someone else: a process, or one of the observer's two. */
        void serving(Manager manager, int holder);

        /** A request leaves the pending ones. */
        void issued(Manager manager, PendingEvent event, double value);

        /** The event's process may move, in the next round. */
        void release(PendingEvent event);
    }

    final Host host;

    private final Manager[] managers;
    private final Alarms timers;
    private final boolean takesShortCuts;
    private final List<PendingEvent> issued = new ArrayList<>();
    private int added;

    // Those that resolve next, and those that do now, each by its position. Mostly there is one.
    private int[] due;
    private int dueCount;
    private int[] involved;
    private int involvedCount;

    /** The reference kernel takes no short cuts, so that it is a check of them. */
    public Resolution(int managerCount, Host host, boolean takesShortCuts) {
        this.host = host;
        this.takesShortCuts = takesShortCuts;
        managers = new Manager[managerCount];
        timers = new Alarms(managerCount);
        due = new int[managerCount];
        involved = new int[managerCount];
    }

    /** Adds the next manager in declaration order, and gives its position. */
    int add(Manager manager) {
        managers[added] = manager;
        return added++;
    }

    /** Hands the requests of an event to their managers. */
    public void submit(PendingEvent event, long now) {
        if (event.count == 1) {
            submit(event.requests[0], now);
            return;
        }
        for (int i = 0; i < event.count; i++) {
            event.requests[i].manager.shared++;
            submit(event.requests[i], now);
        }
    }

    private void submit(Request request, long now) {
        Manager manager = request.manager;
        if (manager.admit(request, now)) {
            markDue(manager);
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
    public void resolve(long now) {
        while (timers.hasCome(now)) {
            markDue(managers[timers.expire()]);
        }
        Manager first = managers[due[0]];
        if (dueCount == 1 && first.shared == 0 && takesShortCuts) {
            dueCount = 0;
            first.isDue = false;
            host.enter(first);
            first.resolveAlone(now);
        } else {
            resolveTogether(now);
        }
    }

    private void resolveTogether(long now) {
        gather();
        iterate(1, now);
        conclude();
    }

    /** The rest of a round that one manager has begun alone. */
    void finishRound(Manager manager, boolean isStable, long now) {
        involved[0] = manager.order;
        involvedCount = 1;
        if (!isStable) {
            iterate(2, now);
        }
        conclude();
    }

    void markDue(Manager manager) {
        if (!manager.isDue) {
            manager.isDue = true;
            due[dueCount++] = manager.order;
        }
    }

    /** Makes all of an event's managers due. */
    void involve(PendingEvent event) {
        for (int i = 0; i < event.count; i++) {
            markDue(event.requests[i].manager);
        }
    }

    void setTimer(Manager manager, long time) {
        timers.set(manager.order, time);
    }

    /** Lists the managers that are due, and those that share a pending event with them, with no grants. */
    private void gather() {
        for (int i = 0; i < dueCount; i++) {
            if (managers[due[i]].shared > 0) {
                managers[due[i]].involvePartners();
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
            managers[involved[i]].isDue = false;
            managers[involved[i]].beginRound();
        }
    }

    private void iterate(int firstPass, long now) {
        for (int pass = firstPass; ; pass++) {
            for (int i = 0; i < involvedCount; i++) {
                enter(i).resolve(now);
            }
            boolean allStable = true;
            for (int i = 0; i < involvedCount; i++) {
                Manager manager = enter(i);
                manager.isStable = manager.stable();
                allStable &= manager.isStable;
            }
            if (allStable) {
                return;
            } else if (pass == MAX_PASSES) {
                throw neverStable();
            }
        }
    }

    private Manager enter(int position) {
        Manager manager = managers[involved[position]];
        host.enter(manager);
        return manager;
    }

    private ModelFailure neverStable() {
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

    private void conclude() {
        for (int i = 0; i < involvedCount; i++) {
            managers[involved[i]].decide(issued);
        }
        for (int i = 0; i < involvedCount; i++) {
            enter(i).postcond();
        }
        if (issued.isEmpty()) {
            return;
        }
        for (int i = 0; i < involvedCount; i++) {
            managers[involved[i]].retire();
        }
        for (int i = 0; i < issued.size(); i++) {
            issued.get(i).complete();
            host.release(issued.get(i));
        }
        issued.clear();
    }
}
