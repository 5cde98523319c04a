package dev.ortho.simulator.prediction;

import dev.ortho.ir.Location;
import dev.ortho.mapping.Instance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code that one process runs from its start, or from one place where it can block, up to the next such places. */
public final class Segment {
    public final Instance process;

    /** Counts within the process, from 0 for its start. */
    public final int number;

    /** Where it begins; null at the start. */
    public final @Nullable Location boundary;

    /** The least by which the stamp advances as the process enters it. */
    public final Advance advance;

    public final List<Segment> next = new ArrayList<>(2);

    /** A call that can block may act before and after it does, so its accesses are in the segments on both sides. */
    final Footprint accesses = new Footprint();

    /** What the boundary does. */
    final Footprint entry = new Footprint();

    Segment(Instance process, int number, @Nullable Location boundary, Advance advance) {
        this.process = process;
        this.number = number;
        this.boundary = boundary;
        this.advance = advance;
    }

    /** The least by which the stamp advances before the process enters another segment. */
    public Advance nextAdvance() {
        return next.stream().map(segment -> segment.advance).reduce(Advance.NEVER, Advance::min);
    }

    @Override
    public String toString() {
        return process.path() + "/" + number;
    }
}
