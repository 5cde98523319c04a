package dev.ortho.simulator.image;

import java.util.List;

/**
 * What the gates know in advance about each process: the places in its code where it shares something, and the least
 * time that must pass between any two of them.
 *
 * @param itineraries by process, in the design's order; empty unless the image has gates
 * @param tables those that the itineraries refer to; instances with equal timing share one
 */
public record Forecast(List<Itinerary> itineraries, List<Table> tables) {
    public static final Forecast NONE = new Forecast(List.of(), List.of());

    /** The table of a process with too many sites for one. Each may then follow any other at once. */
    public static final int NO_TABLE = -1;

    /** In a table, the time between two sites of which the second cannot follow the first. */
    public static final long NEVER = Long.MAX_VALUE;

    /** The sites of one process, numbered as its code numbers them. */
    public record Itinerary(int table, List<Site> sites) {}

    /**
     * What a process may do at one site. Each mask has a bit for each variable of a domain; in a domain with over 64,
     * variables share bits. The list of those that wait for a medium counts as a variable too.
     *
     * @param wakes the media whose waiters it may wake
     * @param waits the media that it may wait for
     * @param rings the parts that are the stamped rings that it uses
     */
    public record Site(long reads, long writes, long wakes, long waits, List<Integer> domains, List<Integer> rings) {}

    /**
     * The time-advance table at its fixed point. Row 0 is the start of the process, and row s + 1 is site s; there is a
     * column for each site.
     *
     * @param advances for each cell in turn, the picoseconds and then the sweeps after them
     */
    @SuppressWarnings("ArrayRecordComponent") // Read by the gates as it is, and never compared.
    public record Table(long[] advances) {}
}
