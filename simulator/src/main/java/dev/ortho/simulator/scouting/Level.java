package dev.ortho.simulator.scouting;

import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;

/**
 * How full a {@link Pipe} is at the kernel's time. Only the kernel's thread touches it. A <i>side</i> names its writer or
 * its reader among those of all levels.
 */
final class Level extends MediumState {
    private final int capacity;
    private int filled;

    /** In reports it stands for the channel that is this part. */
    Level(int channel, int capacity) {
        part = channel;
        this.capacity = capacity;
    }

    static int side(int channel, boolean writes) {
        return channel << 1 | (writes ? 1 : 0);
    }

    static int channelOf(int side) {
        return side >> 1;
    }

    static boolean writes(int side) {
        return (side & 1) != 0;
    }

    /** Gives whether the next slot is the process's. If not, it blocks. */
    boolean claim(ProcessState process, boolean writes) {
        if (filled == (writes ? capacity : 0)) {
            process.block(this);
            return false;
        }
        process.pass();
        return true;
    }

    void handOver(ProcessState process, boolean writes) {
        filled += writes ? 1 : -1;
        process.touch(this);
    }
}
