package dev.ortho.mapping.weaving;

import dev.ortho.ir.Edge;
import java.util.List;

/** The things that can happen at an event. The operands are those of the phase's links. */
enum Phase {
    /** Takes locks, all at once. Operands: the exclusions. */
    EXCLUDE,
    /** Computes the arguments of a service. Operand: the mapping. */
    OFFER,
    /** Operands: the class, and the member. */
    MEET,
    DELAY,
    /** Operand: the manager. */
    REQUEST,
    /** Meets the caller at the end of a service. */
    SERVED,
    /** Tells the manager that a process has called one of its {@code update} functions. */
    DUE,
    /** Operand: the probe. */
    PROBE,
    /** Operands: the exclusions. */
    RELEASE,
    /** Arrives at the action's end ahead of its code, which another thread may then run. Operands as for MEET. */
    DETACH,
    /** Hands the process back after that code. */
    ATTACH;

    /** Costs lie inside the synchronized span, and that inside the exclusion. */
    static List<Phase> at(Edge edge) {
        return edge == Edge.BEG
                ? List.of(EXCLUDE, OFFER, MEET, DELAY, REQUEST, DUE, PROBE, DETACH)
                : List.of(ATTACH, DELAY, REQUEST, MEET, SERVED, PROBE, RELEASE);
    }
}
