package dev.ortho.quantities;

import org.jspecify.annotations.Nullable;

/**
 * Is told what happens in a run: one call at a time, in the order of the sweep loop, and nothing that lies beyond the
 * end. The calls are the same under every scheduler and level. Instances are given by their position in the {@link
 * Catalog}, and times are picoseconds. An observer must not throw; it reports a failure after the run.
 */
public interface Observer {
    /** In {@link #serving}: nobody has the resource. */
    int IDLE = -1;

    /** In {@link #serving}: the resource is busy with a context switch. */
    int SWITCHING = -2;

    /** Every instance is set up, with its input files open, and the first sweep comes next. */
    default void begin() {}

    /** An event that has a probe was issued. */
    default void event(int probe, int process, long time) {}

    /** A request has joined a manager's pending ones. */
    default void requested(int manager, int process, long time) {}

    /** The oldest request of the process has left them. The value is NaN unless the manager gave one. */
    default void issued(int manager, int process, long time, double value) {}

    /** A manager says who has its resource from now on. One need never say so. */
    default void serving(int manager, int process, long time) {}

    /** If not null, a kernel that defers nothing may make those three calls there instead, which is quicker. */
    default @Nullable Books booksOf(int manager) {
        return null;
    }

    /** A component has set one of its figures. */
    default void measured(int instance, String name, double value, long time) {}

    /** Only in a traced run. One transfer may come as one change or as several, so add up those of one time. */
    default void fillChanged(int medium, int change, long time) {}
}
