package dev.ortho.simulator.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function body or a critical section of one instance: a stretch of code that is atomic or not. */
public final class Region {
    /** The region around a critical section. */
    final @Nullable Region outer;

    /** For a critical section, its set list; for a body, nothing. */
    final List<Entry> held;

    /** For the body of an interface function, the interfaces that declare it. */
    final List<Entry> used;

    /** For a body, the calls of it. */
    final List<BoundCall> calls = new ArrayList<>(1);

    final int number;

    Region(int number, @Nullable Region outer, List<Entry> held, List<Entry> used) {
        this.number = number;
        this.outer = outer;
        this.held = held;
        this.used = used;
    }
}
