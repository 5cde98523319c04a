package dev.ortho.simulator.trace;

/**
 * Writes one kind of trace. Times never go back. The holder of a resource, the number of pending requests and a fill are
 * given once for each time at which they change, when they have settled.
 */
public sealed interface TraceFormat permits VcdTrace, PerfettoTrace {
    /** Actions are numbered as in {@link Spans}. */
    void begin(int action, int process, long time);

    void end(int action, int process, long time);

    void holder(int manager, int previous, int holder, long time);

    void pending(int manager, int requests, long time);

    void fill(int medium, long fill, long time);

    void figure(int instance, String name, double value, long time);

    /** The next instance of the event at this position in a constraint, counted from 0. */
    void constrained(int constraint, int event, long instance, long time);

    /** The number of a constraint's known violations has risen. */
    void violations(int constraint, long count, long time);

    void finish(long end);
}
