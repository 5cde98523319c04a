package dev.ortho.simulator.kernel;

import dev.ortho.quantities.GlobalTime;
import dev.ortho.quantities.Resolution;
import dev.ortho.simulator.runtime.Ending;
import dev.ortho.simulator.runtime.Kernel;
import dev.ortho.simulator.runtime.ProcessList;
import dev.ortho.simulator.runtime.ProcessState;
import dev.ortho.simulator.runtime.Weave;
import dev.ortho.simulator.runtime.World;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The fast kernel for one thread. A sweep visits only the processes that something has woken. One set serves for
 * this sweep and the next: a process woken behind the scan is found when the scan starts over.
 */
public class SequentialKernel implements Kernel {
    final World world;
    final ReadySet ready;
    final GlobalTime timers;

    /** Those that join the ready set at the end of this sweep. */
    final ProcessList released = new ProcessList();

    long now;

    /** Counts the sweeps of the whole run. */
    long sweep;

    private final SequentialProcess[] processes;
    private final Weave weave;
    private final SequentialProcess host;
    private long steps;
    private int resumeAt;

    /** The processes are by number, and the host is of the same class as they are. */
    public SequentialKernel(
            List<? extends SequentialProcess> processes, SequentialProcess host, Weave weave, World world) {
        this.host = host;
        this.weave = weave;
        host.kernel = this;
        this.processes = processes.toArray(new SequentialProcess[0]);
        this.world = world;
        ready = new ReadySet(processes.size());
        timers = new GlobalTime(processes.size());
        for (SequentialProcess process : processes) {
            process.kernel = this;
            process.moved = true;
            ready.add(process.number);
        }
    }

    @Override
    public ProcessState host() {
        return host;
    }

    @Override
    public Ending run(long until) {
        return Objects.requireNonNull(proceed(until));
    }

    /** Gives null if it has stopped before a turn that is not yet possible. It goes on from there when called again. */
    final @Nullable Ending proceed(long until) {
        int next = resumeAt;
        while (true) {
            int number = ready.takeFrom(next);
            if (number != ReadySet.NONE) {
                SequentialProcess process = processes[number];
                if (!isPrepared(process)) {
                    resumeAt = number;
                    ready.add(number);
                    return null;
                }
                try {
                    turn(process);
                } catch (RuntimeException | VirtualMachineError thrown) {
                    return Ending.thrown(thrown, process, now, steps + 1);
                }
                next = number + 1;
            } else if (next != 0) {
                endSweep();
                next = 0;
            } else {
                Ending ending = endRound(until);
                if (ending != null) {
                    return ending;
                }
            }
        }
    }

    /** No process can move: resolves, or else advances time, or else ends the run. */
    private @Nullable Ending endRound(long until) {
        Resolution resolution = weave.resolution;
        if (resolution.isDue(now)) {
            try {
                weave.resolve();
                return null;
            } catch (RuntimeException | VirtualMachineError thrown) {
                return Ending.thrown(thrown, host, now, steps);
            }
        } else if (timers.isEmpty() && !resolution.hasTimer()) {
            return Ending.of(Ending.Cause.QUIET, now, steps);
        }
        long earliest = Math.min(
                timers.isEmpty() ? Long.MAX_VALUE : timers.earliest(),
                resolution.hasTimer() ? resolution.earliestTimer() : Long.MAX_VALUE);
        if (earliest > until) {
            return Ending.of(Ending.Cause.UNTIL, until, steps);
        }
        now = earliest;
        while (!timers.isEmpty() && timers.earliest() == now) {
            ready.add(timers.expire());
        }
        return null;
    }

    /** Whether the process can take its turn now. */
    boolean isPrepared(SequentialProcess process) {
        return true;
    }

    void turn(SequentialProcess process) {
        process.suspended = false;
        process.watching = false;
        process.step();
        process.finished = !process.suspended;
        if (process.moved) {
            process.moved = false;
            steps++;
        }
    }

    private void endSweep() {
        sweep++;
        for (int i = 0; i < released.size(); i++) {
            ready.add(released.get(i).number);
        }
        released.clear();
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
