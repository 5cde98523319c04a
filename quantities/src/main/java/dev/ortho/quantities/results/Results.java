package dev.ortho.quantities.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that one run measured. Each list is in the order of the design.
 *
 * @param time the simulated time at the end
 * @param buffers empty unless a report or a trace was asked for
 * @param actions likewise
 */
public record Results(
        long time,
        List<Resource> resources,
        List<Meter> meters,
        List<Figure> figures,
        List<Buffer> buffers,
        List<Action> actions,
        List<Verdict> constraints) {

    /** The resource with the highest utilization; among equals, the one waited for longest, then the first. */
    public Optional<Resource> bottleneck() {
        return resources.stream()
                .max(Comparator.comparingDouble(Resource::utilization).thenComparingDouble(Resource::waiting));
    }

    /** A quantity manager that never held a process up. */
    public record Meter(String path, String type, long requests) {}

    /** The last value that a component gave to {@code measure} under one name. */
    public record Figure(String path, String name, double value) {}

    /**
     * A medium that reports its fill. A fill that lasts no time does not count.
     *
     * @param written how many items went in
     * @param meanFill weighted by time
     * @param timeAtPeak how long the fill was {@code peakFill}
     */
    public record Buffer(
            String path, String type, long written, long peakFill, double meanFill, long timeEmpty, long timeAtPeak) {}

    /** How long the completed runs of a service, a labelled statement or an action that a netlist names took. */
    public record Action(String path, String name, Distribution duration) {}
}
