package dev.ortho.simulator.runtime;

/** The processes that wait in one medium's {@code park()}, and the stamp at which it last unparked. */
public final class Parking {
    public final ProcessList parked = new ProcessList();
    private long time = -1;
    private long tick;

    public void unparkedAt(long time, long tick) {
        this.time = time;
        this.tick = tick;
    }

    public boolean wasUnparkedAt(long time, long tick) {
        return this.time == time && this.tick == tick;
    }
}
