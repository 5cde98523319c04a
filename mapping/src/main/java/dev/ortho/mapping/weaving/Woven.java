package dev.ortho.mapping.weaving;

import dev.ortho.ir.Edge;
import dev.ortho.mapping.Design;
import java.util.List;
import java.util.Map;

/**
 * A design whose code carries out its relations.
 *
 * @param tables by instance id, the link tables that its code refers to by position
 * @param constraintProbes for each constraint, the probes of its events
 */
public record Woven(
        Design design,
        Map<Integer, List<List<Link>>> tables,
        List<Probe> probes,
        List<List<Integer>> constraintProbes) {
    /** The end of the id of a method that holds the original code of one with events. */
    public static final String BODY = "$body";

    /** The id of the operation that tells a manager of an update. */
    public static final String DUE = "$due";

    /** The id of the operation with which a service ends. */
    public static final String SERVED = "$served";

    /** The id of the operation that computes the arguments of a service. */
    public static final String OFFER = "$offer";

    /** The id of the operation that waits for the other events of a synch class. */
    public static final String MEET = "$meet";

    /** The id of the operation that tells the observer of an event. */
    public static final String PROBE = "$probe";

    /**
     * A row of a link table.
     *
     * @param process whom it applies to; {@link Relations#ANY_PROCESS} for all that have no row of their own
     */
    public record Link(int process, List<Integer> operands) {}

    /** An event that the observer is told of. */
    public record Probe(int instance, String action, Edge edge, boolean isSpan) {}
}
