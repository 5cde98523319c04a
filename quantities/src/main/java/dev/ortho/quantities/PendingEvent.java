package dev.ortho.quantities;

import java.util.Arrays;
import java.util.List;

/** The event of one process that waits for managers. A process has one of these, and uses it again and again. */
public class PendingEvent {
    Request[] requests = {};
    int count;
    final int instance;
    final int processNumber;
    boolean issued;
    private double annotation;

    /** The instance is the process's position in the {@link Catalog}. */
    public PendingEvent(int instance, int processNumber) {
        this.instance = instance;
        this.processNumber = processNumber;
    }

    public final void add(PolicyManager manager, Object fields) {
        next(manager).fields = fields;
    }

    public final void add(Server server, long work, int priority, long deadline) {
        Request job = next(server);
        job.left = work;
        job.priority = priority;
        job.deadline = deadline;
    }

    private Request next(Manager manager) {
        if (count == requests.length) {
            requests = Arrays.copyOf(requests, count + 1);
            requests[count] = new Request(this, manager);
        }
        Request request = requests[count++];
        request.manager = manager;
        request.granted = false;
        request.value = Double.NaN;
        return request;
    }

    /** How many requests it has. */
    public final int size() {
        return count;
    }

    public final int instance() {
        return instance;
    }

    /** The last value that a manager gave. */
    public final double annotation() {
        return annotation;
    }

    /** The managers that have not granted their requests. */
    public final List<Manager> refusers() {
        return Arrays.stream(requests, 0, count)
                .filter(request -> !request.granted)
                .map(request -> request.manager)
                .distinct()
                .toList();
    }

    /** Gives whether it is issued in this round. When it first finds that it has all its grants, it joins the list. */
    final boolean decide(List<PendingEvent> all) {
        if (!issued && isGranted()) {
            issued = true;
            all.add(this);
        }
        return issued;
    }

    private boolean isGranted() {
        for (int i = 0; i < count; i++) {
            if (!requests[i].granted) {
                return false;
            }
        }
        return true;
    }

    final void complete() {
        for (int i = 0; i < count; i++) {
            double value = requests[i].value;
            annotation = Double.isNaN(value) ? annotation : value;
        }
        count = 0;
        issued = false;
    }
}
