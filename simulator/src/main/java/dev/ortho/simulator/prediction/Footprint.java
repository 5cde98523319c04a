package dev.ortho.simulator.prediction;

import java.util.LinkedHashSet;
import java.util.Set;

/** The access list of a site: all that it may touch, through any depth of media. */
final class Footprint {
    /** A field of a medium. The empty name stands for what the kernel keeps there: who waits, uses and holds. */
    record Place(int medium, String field) {
        static Place kernelStateOf(int medium) {
            return new Place(medium, "");
        }
    }

    final Set<Place> reads = new LinkedHashSet<>();
    final Set<Place> writes = new LinkedHashSet<>();

    /** The media whose waiters it may wake. */
    final Set<Integer> wakes = new LinkedHashSet<>();

    /** The media that it may wait for. */
    final Set<Integer> waits = new LinkedHashSet<>();

    /** The media whose code it may run, or whose lists it may look at. */
    final Set<Integer> media = new LinkedHashSet<>();

    boolean delays;

    /** Whether it may wait for a condition, which unlike an event can let it go on in the same sweep. */
    boolean watches;

    /** Whether it has an event of a synch, map, exclusive or annotate. */
    boolean woven;

    void add(Footprint other) {
        reads.addAll(other.reads);
        writes.addAll(other.writes);
        wakes.addAll(other.wakes);
        waits.addAll(other.waits);
        media.addAll(other.media);
        delays |= other.delays;
        watches |= other.watches;
        woven |= other.woven;
    }

    void wake(int medium) {
        use(medium);
        wakes.add(medium);
    }

    void waitFor(int medium) {
        use(medium);
        waits.add(medium);
    }

    void use(int medium) {
        media.add(medium);
        writes.add(Place.kernelStateOf(medium));
    }

    boolean canBlock() {
        return delays || woven || !waits.isEmpty();
    }
}
