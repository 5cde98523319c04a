package dev.ortho.simulator.runtime;

/** A process whose private code another thread can run, while the kernel takes it to be waiting already. */
public interface Detachable {
    /** Whether it is worth it for the action that has this link table. */
    boolean wantsToDetach(int table);

    /** The step that is ending is to go on, on another thread. */
    void detach(int table);

    /** Whether this is that continuation. */
    boolean isDetached();
}
