package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.Cohort;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.World;
import java.util.List;

/** The sequential kernel under a limit on its sweeps. An ordinary run pays nothing for there being such. */
public final class LimitedKernel extends SequentialKernel {
    private final SweepLimit limit;
    private long counted;

    public LimitedKernel(List<SequentialProcess> processes, Weave weave, World world, SweepLimit limit) {
        super(processes, new SequentialProcess(), weave, world);
        this.limit = limit;
    }

    @Override
    void afterTurn(SequentialProcess process) {
        if (steps != counted) {
            counted = steps;
            limit.moved(process.part, now, sweep);
        }
    }

    @Override
    void afterResolution() {
        limit.resolved(host().part, now);
    }

    /** Every step must end in the kernel, to be counted. */
    @Override
    boolean skipsTo(long time, Cohort cohort) {
        return false;
    }
}
