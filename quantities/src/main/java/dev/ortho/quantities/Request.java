package dev.ortho.quantities;

/** What one event asks of one manager. It stays until the event is issued, and is then used for the process's next. */
final class Request {
    final PendingEvent event;
    Manager manager;

    /** The model's own view: a struct of the manager's request type. */
    Object fields;

    boolean granted;
    double value = Double.NaN;

    Request(PendingEvent event, Manager manager, Object fields) {
        this.event = event;
        this.manager = manager;
        this.fields = fields;
    }

    void renew(Manager asked, Object newFields) {
        manager = asked;
        fields = newFields;
        granted = false;
        value = Double.NaN;
    }
}
