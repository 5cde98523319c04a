package dev.ortho.quantities.statistics;

import dev.ortho.quantities.samples.Timeline;
import java.util.List;

/** The course of a run. The lists match those of its {@link Results}, element by element. */
public record Timelines(List<OfResource> resources, List<Timeline> buffers) {
    /** The level is 1 during a context switch. */
    public record OfResource(Timeline switching, List<OfUser> users) {}

    /** Each level is 1 while the process is in that state. */
    public record OfUser(Timeline served, Timeline waiting) {}
}
