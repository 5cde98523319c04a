package dev.ortho.quantities;

import java.util.ArrayList;
import java.util.List;

/** The event of one process that waits for managers. A process has one of these, and uses it again and again. */
public final class PendingEvent {
    final List<Request> requests = new ArrayList<>(2);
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
        requests.add(new Request(this, manager, fields));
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
        return requests.stream()
                .filter(request -> !request.granted)
                .map(request -> request.manager)
                .distinct()
                .toList();
    }

    boolean isGranted() {
        for (int i = 0; i < requests.size(); i++) {
            if (!requests.get(i).granted) {
                return false;
            }
        }
        return true;
    }

    void complete() {
        for (int i = 0; i < requests.size(); i++) {
            double value = requests.get(i).value;
            annotation = Double.isNaN(value) ? annotation : value;
        }
        requests.clear();
        issued = false;
    }
}
