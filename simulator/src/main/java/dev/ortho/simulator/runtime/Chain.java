package dev.ortho.simulator.runtime;

/** In a measured run, the host time that some code would have needed to come this far on unlimited cores. */
public final class Chain {
    private final Profile profile;
    private long length;
    private long since;

    public Chain(Profile profile) {
        this.profile = profile;
    }

    /** The code runs from now on. */
    public void resume() {
        since = System.nanoTime();
    }

    /** The same, once another chain is so long. The time since the last charge is not its own. */
    public void resumeAfter(long other) {
        length = Math.max(length, other);
        resume();
    }

    /** Charges the time since then, and gives the length. */
    public long charge() {
        long spent = System.nanoTime() - since;
        length += spent;
        profile.addWork(spent, length);
        resume();
        return length;
    }

    /** What the code does next depends on something that was done when another chain was so long. */
    public void dependOn(long other) {
        length = Math.max(charge(), other);
    }
}
