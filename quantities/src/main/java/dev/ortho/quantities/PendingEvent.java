package dev.ortho.quantities;

import java.util.Arrays;
import java.util.List;

/** The event of one process that waits for managers. A process has one of these, and uses it again and again. */
public final class PendingEvent {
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

    public void add(Manager manager, Object fields) {
        if (count == requests.length) {
            requests = Arrays.copyOf(requests, count + 1);
            requests[count] = new Request(this, manager, fields);
        }
        requests[count++].renew(manager, fields);
    }

    /** How many requests it has. */
    public int size() {
        return count;
    }

    public Manager manager(int request) {
        return requests[request].manager;
    }

    public int instance() {
        return instance;
    }

    /** The last value that a manager gave. */
    public double annotation() {
        return annotation;
    }

    /** The managers that have not granted their requests. */
    public List<Manager> refusers() {
        return Arrays.stream(requests, 0, count)
                .filter(request -> !request.granted)
                .map(request -> request.manager)
                .distinct()
                .toList();
    }

    boolean isGranted() {
        for (int i = 0; i < count; i++) {
            if (!requests[i].granted) {
                return false;
            }
        }
        return true;
    }

    void complete() {
        for (int i = 0; i < count; i++) {
            double value = requests[i].value;
            annotation = Double.isNaN(value) ? annotation : value;
        }
        count = 0;
        issued = false;
    }
}
