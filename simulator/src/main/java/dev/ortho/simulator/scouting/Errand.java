package dev.ortho.simulator.scouting;

/** What the workers of a {@link Rota} take turns to run: a scout, or the kernel. The rota's lock guards its fields. */
abstract class Errand {
    enum State {
        /** It is none of the rota's business. */
        WITHDRAWN,
        WAITING,
        QUEUED,
        RUNNING,
        /** It is running, and is to run once more. */
        WOKEN
    }

    State state = State.WITHDRAWN;

    /** The worker that has its data in its cache. */
    int home;

    /** Runs until it must wait, and gives whether that is only for its next turn. */
    abstract boolean run();
}
