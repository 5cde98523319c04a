package dev.ortho.quantities;

import org.jspecify.annotations.Nullable;

/** What one event asks of one manager. It stays until the event is issued, and is then used for the process's next. */
final class Request {
    final PendingEvent event;
    Manager manager;
    boolean granted;
    double value = Double.NaN;

    /** For a {@link PolicyManager}, the model's own view: a struct of the manager's request type. */
    @SuppressWarnings("NullAway.Init") // Set before such a manager gets it.
    Object fields;

    // For a Server, the same as numbers, and the place of the job in its schedule.
    long left;
    int priority;
    long deadline;
    long rank;
    long arrival;

    @Nullable
    Request next;

    Request(PendingEvent event, Manager manager) {
        this.event = event;
        this.manager = manager;
    }
}
