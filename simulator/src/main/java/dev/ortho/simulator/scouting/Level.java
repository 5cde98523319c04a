package dev.ortho.simulator.scouting;

import dev.ortho.simulator.runtime.MediumState;
import dev.ortho.simulator.runtime.ProcessState;

/** How full a {@link Pipe} is at the kernel's time. Only the kernel's thread touches it. */
final class Level extends MediumState {
    /** The writer's or the reader's way to it. */
    final class Side {
        /** It tells it from all others in the run. */
        final int number;

        private final int change;
        private final int blocksAt;

        Side(boolean writes, int capacity) {
            number = 2 * part + (writes ? 1 : 0);
            change = writes ? 1 : -1;
            blocksAt = writes ? capacity : 0;
        }

        /** Gives whether the next slot is the process's. If not, it blocks. */
        boolean claim(ProcessState process) {
            if (filled == blocksAt) {
                process.block(Level.this);
                return false;
            }
            process.pass();
            return true;
        }

        void handOver(ProcessState process) {
            filled += change;
            process.touch(Level.this);
        }
    }

    private int filled;

    /** In reports it stands for the channel that is this part. */
    Level(int channel) {
        part = channel;
    }
}
