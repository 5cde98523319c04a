package dev.ortho.simulator.runtime;

import java.util.List;

/** Something other than a model's medium that a process can wait for, as a deadlock report describes it. */
public interface Obstacle {
    /** Such as "waits for a grant from 'cpu'". */
    String describe();

    /** The parts of the processes that it waits for, as far as they are known. */
    List<Integer> awaited();
}
