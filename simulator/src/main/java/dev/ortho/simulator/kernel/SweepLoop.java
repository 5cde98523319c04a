package dev.ortho.simulator.kernel;

import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Kernel;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.World;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The sweep loop, word for word as the language defines it. It is the process-centric baseline's simulation manager,
 * and the reference that every other kernel is tested against, so it shares no scheduling code with them.
 */
public final class SweepLoop implements Kernel {
    final World world;
    long now;

    /** Counts the sweeps of the whole run. */
    long sweep;

    private final List<PolledProcess> processes;
    private final Weave weave;
    private final PolledProcess host = new PolledProcess();
    private final @Nullable SweepLimit limit;
    private long steps;

    public SweepLoop(List<PolledProcess> processes, Weave weave, World world, @Nullable SweepLimit limit) {
        this.limit = limit;
        this.weave = weave;
        host.loop = this;
        this.processes = processes;
        this.world = world;
        processes.forEach(process -> process.loop = this);
    }

    @Override
    public ProcessState host() {
        return host;
    }

    @Override
    public Ending run(long until) {
        for (; ; sweep++) {
            long stepsBefore = steps;
            for (PolledProcess process : processes) {
                try {
                    if (process.takeTurn()) {
                        if (limit != null) {
                            limit.moved(process.part, now, sweep);
                        }
                        steps++;
                    }
                } catch (RuntimeException | VirtualMachineError thrown) {
                    return Ending.thrown(thrown, process, now, steps + 1);
                }
            }
            if (steps == stepsBefore && weave.resolution.isDue(now)) {
                try {
                    weave.resolve();
                    if (limit != null) {
                        limit.resolved(host.part, now);
                    }
                } catch (RuntimeException | VirtualMachineError thrown) {
                    return Ending.thrown(thrown, host, now, steps);
                }
            } else if (steps == stepsBefore) {
                OptionalLong earliest = earliestTimer();
                if (earliest.isEmpty()) {
                    return Ending.of(Ending.Cause.QUIET, now, steps);
                } else if (earliest.getAsLong() > until) {
                    return Ending.of(Ending.Cause.UNTIL, until, steps);
                }
                now = earliest.getAsLong();
            }
        }
    }

    private OptionalLong earliestTimer() {
        long earliest = weave.resolution.hasTimer() ? weave.resolution.earliestTimer() : PolledProcess.NO_TIMER;
        for (PolledProcess process : processes) {
            if (process.timer > now && (earliest == PolledProcess.NO_TIMER || process.timer < earliest)) {
                earliest = process.timer;
            }
        }
        return earliest == PolledProcess.NO_TIMER ? OptionalLong.empty() : OptionalLong.of(earliest);
    }

    @Override
    public long time() {
        return now;
    }

    @Override
    public long steps() {
        return steps;
    }
}
