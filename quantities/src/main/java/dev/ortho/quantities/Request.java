package dev.ortho.quantities;

/** What one event asks of one manager. It is made once, and stays until the event is issued. */
final class Request {
    final PendingEvent event;
    final Manager manager;

    /** The model's own view: a struct of the manager's request type. */
    final Object fields;

    boolean granted;
    double value = Double.NaN;

    Request(PendingEvent event, Manager manager, Object fields) {
        this.event = event;
        this.manager = manager;
        this.fields = fields;
    }
}
